# Nouns for groups and institutions that can act. Classes are model-labelled.
version: 1
words:
  academy: group
  administration: group
  agency: group
  airline: group
  alliance: group
  army: group
  assembly: group mass-noun
  association: group
  audience: group
  authority: group count-noun mass-noun noun-infinitive
  band: group
  bank: group
  board: group count-noun mass-noun
  brigade: group
  bureau: group
  bureaucracy: group
  business: group count-noun mass-noun
  cabinet: group
  cast: count-noun group
  cavalry: group
  charity: group count-noun mass-noun
  choir: group
  church: group count-noun mass-noun
  city: group
  clan: group
  class: group count-noun mass-noun
  clinic: group agency-noun
  club: group
  coalition: group
  college: group count-noun mass-noun
  commission: group mass-noun
  committee: group
  community: group
  company: group count-noun mass-noun
  congregation: group
  congress: group
  corporation: group
  corps: {class: group, plural: corps}
  council: group
  country: group
  couple: group
  court: group count-noun mass-noun
  crew: group
  crowd: group
  delegation: group
  department: group
  duo: group
  dynasty: group
  elite: group
  embassy: group
  empire: group
  enterprise: group
  establishment: group
  faculty: group
  family: group role-noun
  federation: group
  firm: group
  fleet: group
  flock: group
  foundation: group
  gang: group
  generation: group
  government: group count-noun mass-noun
  group: group
  guild: group
  herd: group
  high school: group
  hospital: group
  household: group
  industry: group count-noun mass-noun
  institute: group
  institution: group
  jury: group
  league: group
  legislature: group
  library: group
  mafia: group
  majority: group
  management: group count-noun mass-noun
  military: group
  ministry: group
  minority: group
  mob: group
  museum: group
  nation: group agency-noun
  navy: group
  network: group
  newspaper: group
  office: count-noun group mass-noun
  opposition: group count-noun mass-noun noun-goal
  orchestra: group
  organisation: group
  organization: group count-noun mass-noun
  panel: group
  parliament: group
  party: {class: group, sort: [group, thing, event]}
  platoon: group
  police department: group
  police force: group
  police station: group
  population: group
  posse: group
  press: count-noun group
  public: group
  regime: group
  regiment: group
  republic: group
  restaurant: group
  school: group count-noun mass-noun
  senate: group
  society: group count-noun mass-noun
  squad: group
  staff: {class: group, plural: [staffs, staff]}
  state: group
  team: group
  town: group count-noun mass-noun
  treasury: group
  tribe: group
  tribunal: group
  troop: group
  union: group
  university: group
  village: group
  workforce: group
  world: count-noun group
