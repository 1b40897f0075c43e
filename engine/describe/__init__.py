"""Text to brief. `reader.read_brief` runs the stages, and `large` reads hotels, blocks and streets.

sentences, measures, tokens    the text as sentences of tokens, with every measure in metres
furniture                      takes out what is said of furniture
amounts, shorthand, building   join numbers and units, spell out what is clipped, take out what is said of the whole
phrases, grammar, recorder     the rest as mentions of rooms and statements about them
inventory, referents, demands  how many rooms there are, which each mention means, and what must hold of them
conflicts, lengths             refuse what cannot all hold
report                         what was understood, and what was left out
"""
