lexicon: broad
golden: steps
cases:
  - Ngozi skedaddled glumly
  - The snazzier wombat glommed on the glassblower in Tromsø
  - Ngozi wheedled {him/*he} to leave
