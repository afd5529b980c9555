# Names of places and institutions. Classes are model-labelled.
version: 1
words:
  Afghanistan: place-name
  Africa: place-name
  Alabama: place-name
  Alaska: place-name
  Albania: place-name
  Albany: place-name
  Algeria: place-name
  Alps: {class: the-name, num: pl}
  Amazon: the-name
  America: place-name
  Amsterdam: place-name
  Amtrak: place-name
  Anchorage: place-name
  Andes: {class: the-name, num: pl}
  Antarctic: the-name
  Antarctica: place-name
  Antwerp: place-name
  Arctic: the-name
  Argentina: place-name
  Arizona: place-name
  Arkansas: place-name
  Asia: place-name
  Athens: place-name
  Atlanta: place-name
  Atlantic: the-name
  Australia: place-name
  Austria: place-name
  Babel: place-name
  Baghdad: place-name
  Bahamas: {class: the-name, num: pl}
  Balkans: {class: the-name, num: pl}
  Baltimore: place-name
  Bangkok: place-name
  Bangladesh: place-name
  Barcelona: place-name
  BBC: the-name
  Beatles: {class: the-name, num: pl}
  Beijing: place-name
  Beirut: place-name
  Belfast: place-name
  Belgium: place-name
  Belgrade: place-name
  Berkeley: place-name
  Berlin: place-name
  Berne: place-name
  Bible: the-name
  Birmingham: place-name
  Boeing: place-name
  Bogota: place-name
  Boise: place-name
  Bolivia: place-name
  Bombay: place-name
  Bonn: place-name
  Borgias: {class: the-name, num: pl}
  Bosnia: place-name
  Boston: place-name
  Brazil: place-name
  Brighton: place-name
  Bristol: place-name
  Britain: place-name
  Broadway: place-name
  Brooklyn: place-name
  Brussels: place-name
  Budapest: place-name
  Buenos Aires: place-name
  Bulgaria: place-name
  Burma: place-name
  Cairo: place-name
  Calcutta: place-name
  California: place-name
  Caltech: place-name
  Cambodia: place-name
  Cambridge: place-name
  Canada: place-name
  Caracas: place-name
  Cardiff: place-name
  Caribbean: the-name
  Carthage: place-name
  Chicago: place-name
  Chile: place-name
  China: place-name
  CIA: the-name
  Cincinnati: place-name
  Cleveland: place-name
  Clintons: {class: the-name, num: pl}
  Cologne: place-name
  Colombia: place-name
  Colorado: place-name
  Columbia: place-name
  Congress: place-name
  Connecticut: place-name
  Copenhagen: place-name
  Cornell: place-name
  Croatia: place-name
  Cuba: place-name
  Cyprus: place-name
  Dalai Lama: the-name
  Dallas: place-name
  Damascus: place-name
  Danube: the-name
  Dartmouth: place-name
  Delaware: place-name
  Delhi: place-name
  Denmark: place-name
  Denver: place-name
  Derry: place-name
  Detroit: place-name
  Disneyland: place-name
  Dodgers: {class: the-name, num: pl}
  Dublin: place-name
  Ecuador: place-name
  Edinburgh: place-name
  Egypt: place-name
  Eiffel Tower: the-name
  England: place-name
  Estonia: place-name
  Ethiopia: place-name
  Europe: place-name
  Facebook: place-name
  FBI: the-name
  Ferrari: place-name
  Fiat: place-name
  Finland: place-name
  Florence: [place-name, female-name]
  Florida: place-name
  France: place-name
  Frankfurt: place-name
  Geneva: place-name
  Genoa: place-name
  Georgia: [place-name, female-name]
  Germany: place-name
  Gettysburg: place-name
  Gettysburg Address: the-name
  Ghana: place-name
  Glasgow: place-name
  Google: place-name
  Grand Canyon: the-name
  Great Britain: place-name
  Great Lakes: {class: the-name, num: pl}
  Greece: place-name
  Greenland: place-name
  Greenpeace: place-name
  Guatemala: place-name
  Haiti: place-name
  Hamburg: place-name
  Harrods: place-name
  Harvard: place-name
  Harvard University: place-name
  Havana: place-name
  Hawaii: place-name
  Helsinki: place-name
  Himalayas: {class: the-name, num: pl}
  Hoboken: place-name
  Holland: place-name
  Hollywood: place-name
  Honda: place-name
  Hong Kong: place-name
  Honolulu: place-name
  Houston: place-name
  Hungary: place-name
  IBM: place-name
  Iceland: place-name
  Idaho: place-name
  Illinois: place-name
  India: place-name
  Indiana: place-name
  Indianapolis: place-name
  Indonesia: place-name
  Internet: the-name
  Iowa: place-name
  Iran: place-name
  Iraq: place-name
  Ireland: place-name
  Israel: place-name
  Istanbul: place-name
  Italy: place-name
  Ithaca: place-name
  Jakarta: place-name
  Jamaica: place-name
  Japan: place-name
  Jerusalem: place-name
  Kansas: place-name
  Karachi: place-name
  Kentucky: place-name
  Kenya: place-name
  Kiev: place-name
  Koran: the-name
  Korea: place-name
  Kremlin: the-name
  Kuwait: place-name
  Kyoto: place-name
  Labrador: place-name
  Lagos: place-name
  Laos: place-name
  Las Vegas: place-name
  Latvia: place-name
  Lebanon: place-name
  Leeds: place-name
  Libya: place-name
  Lima: place-name
  Lisbon: place-name
  Lithuania: place-name
  Liverpool: place-name
  London: place-name
  Los Angeles: place-name
  Louisiana: place-name
  Louvre: the-name
  Luxembourg: place-name
  Lyon: place-name
  Madrid: place-name
  Maine: place-name
  Malaysia: place-name
  Malta: place-name
  Manchester: place-name
  Manhattan: place-name
  Manila: place-name
  Marseille: place-name
  Maryland: place-name
  Massachusetts: place-name
  Mediterranean: the-name
  Melbourne: place-name
  Memphis: place-name
  Mets: {class: the-name, num: pl}
  Mexico: place-name
  Miami: place-name
  Michigan: place-name
  Microsoft: place-name
  Middle Ages: {class: the-name, num: pl}
  Middle East: the-name
  Midwest: the-name
  Milan: place-name
  Milwaukee: place-name
  Minneapolis: place-name
  Minnesota: place-name
  Mississippi: the-name
  Missouri: place-name
  MIT: place-name
  Mongolia: place-name
  Montana: place-name
  Montreal: place-name
  Morocco: place-name
  Moscow: place-name
  Mumbai: place-name
  Munich: place-name
  Nairobi: place-name
  Naples: place-name
  NASA: place-name
  Nashville: place-name
  NATO: place-name
  Nebraska: place-name
  Nepal: place-name
  Netherlands: the-name
  Nevada: place-name
  New England: place-name
  New Jersey: place-name
  New Mexico: place-name
  New Orleans: place-name
  New York: place-name
  New York City: place-name
  New Zealand: place-name
  Nigeria: place-name
  Nike: place-name
  Nile: the-name
  North America: place-name
  Norway: place-name
  NPR: place-name
  Oakland: place-name
  Ohio: place-name
  Oklahoma: place-name
  Olympics: {class: the-name, num: pl}
  Olympus: place-name
  Oregon: place-name
  Osaka: place-name
  Oslo: place-name
  Ottawa: place-name
  Oxford: place-name
  Pacific: the-name
  Pakistan: place-name
  Palestine: place-name
  Panama: place-name
  Paraguay: place-name
  Paris: place-name
  Parliament: place-name
  Penn: place-name name
  Pennsylvania: place-name
  Pentagon: the-name
  Peru: place-name
  Pfizer: place-name
  Philadelphia: place-name
  Philippines: the-name
  Pittsburgh: place-name
  Poland: place-name
  Portland: place-name
  Portugal: place-name
  Prague: place-name
  Princeton: place-name
  Pyrenees: {class: the-name, num: pl}
  Quebec: place-name
  Red Sox: {class: the-name, num: pl}
  Renaissance: the-name
  Reno: place-name
  Rhine: the-name
  Richmond: place-name
  Rio: place-name
  Rockies: {class: the-name, num: pl}
  Romania: place-name
  Rome: place-name
  Russia: place-name
  Rutgers: place-name
  Sacramento: place-name
  Sahara: the-name
  San Diego: place-name
  San Francisco: place-name
  Saudi Arabia: place-name
  Scandinavia: place-name
  Scotland: place-name
  Seattle: place-name
  Seine: the-name
  Senate: the-name
  Seoul: place-name
  Serbia: place-name
  Seville: place-name
  Shanghai: place-name
  Sheffield: place-name
  Siberia: place-name
  Sicily: place-name
  Singapore: place-name
  Slovakia: place-name
  Slovenia: place-name
  Somalia: place-name
  Sony: place-name
  South Africa: place-name
  South America: place-name
  Soviet Union: the-name
  Spain: place-name
  Springfield: place-name
  Stanford: place-name
  Starbucks: place-name
  Stockholm: place-name
  Sudan: place-name
  Supreme Court: the-name
  Sweden: place-name
  Switzerland: place-name
  Syria: place-name
  Taiwan: place-name
  Tampa: place-name
  Tanzania: place-name
  Tehran: place-name
  Tennessee: place-name
  Texas: place-name
  Thailand: place-name
  Thames: the-name
  Thebes: place-name
  Tibet: place-name
  Tipperary: place-name
  Titanic: the-name
  Tokyo: place-name
  Toledo: place-name
  Toronto: place-name
  Toyota: place-name
  Troy: place-name
  Tucson: place-name
  Tunisia: place-name
  Turin: place-name
  Turkey: place-name
  UCLA: place-name
  Uganda: place-name
  UK: the-name
  Ukraine: place-name
  UN: the-name
  United Kingdom: the-name
  United Nations: the-name
  United States: the-name
  Uruguay: place-name
  US: the-name
  USA: the-name
  Utah: place-name
  Utrecht: place-name
  Valencia: place-name
  Vancouver: place-name
  Vatican: the-name
  Venezuela: place-name
  Venice: place-name
  Vermont: place-name
  Vienna: place-name
  Vietnam: place-name
  Virginia: [place-name, female-name]
  Wales: place-name
  Walmart: place-name
  Warsaw: place-name
  Washington: place-name name
  White House: the-name
  Wisconsin: place-name
  Wyoming: place-name
  Yale: place-name
  Yemen: place-name
  York: place-name
  Zimbabwe: place-name
  Zurich: place-name
