// Package probegoal is the incremental parser of Fong 2005, "Computation with Probes and
// Goals". Numbers in parentheses are that paper's. docs/parser.md is the linguist's manual.
//
// # The algorithm
//
// The parser builds a tree from the top down and from left to right, by (37). To find a
// phrase it chooses an elementary tree of the right category, and takes that tree's steps
// in spoken order. A step reads the head or fills a position. A position is filled from the
// Move Box if it can be (16), and otherwise by looking for another phrase in the input.
//
// A phrase that is read into a non-selected position is copied to the Move Box (19), and
// leaves it at a selected one (20). Boxes nest, and only the newest can be used (30)–(32).
// A head that is a probe enters the Probe Box (37b-v), and agrees with each nominal that is
// then put in an A-position (34), (35). The parser never looks back at the tree.
//
// So what can fill a position depends only on the place in the input, the category wanted
// and the contents of the boxes. That makes chart parsing possible: each such goal is
// searched once, and the derivations are packed into a forest.
//
// A step that breaks a rule ends its derivation, unless the derivation still has a budget of
// violations. A sentence is accepted if it parses with a budget of 0. To say why it is
// rejected, the search is run again with a budget of 1.
//
// Most trees that such a parser begins lead nowhere. So it first parses the sentence with a
// coarse version of the same theory, and then takes only the steps of the coarse parses.
//
// # The packages
//
// Each imports only those above it.
//
//	rule     the catalogue of rules
//	grammar  elementary trees, the ways to fill each position, and left corners
//	lattice  the sentence, as paths of morphemes
//	theory   the steps themselves: the boxes, Agree, Case, binding and polarity
//	chart    the word-by-word search, and the forest with its order of parses
//	prune    lookahead and the coarse pass, which only save work
//	explain  trees, features, blame and the table of steps
//
// A new mechanism is a file in theory, with its state in theory.Context or theory.Phrase.
// A new way to fill a position is a row in grammar/way.go and its effect in theory/fill.go.
// The tests compare every kind of pruning with none, under randomly altered lexicons.
//
// # Glossary
//
//	anchor       a word that a phrase cannot do without
//	aside        a position whose phrase the probe does not reach, such as a noun phrase
//	bar          a phrase short of its specifier, such as T'
//	chain        a moved phrase with its traces
//	foot         the position of an adjunct or a projection that holds the rest of its phrase
//	goal         the search for a phrase at one node in one context
//	host         a finished phrase that is wrapped
//	item         an elementary tree that has taken some of its steps
//	left corner  the first word of a phrase
//	node         a place between two morphemes
//	projection   a tree with no head, which joins a specifier to the rest of its phrase
//	template     a tree that stands in for those whose head is still to be read
//	wrapper      a tree that extends a finished phrase: a right adjunct, or a conjunction
package probegoal
