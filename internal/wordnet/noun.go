package wordnet

import (
	"regexp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// Numbers of the lexicographer files for nouns, from lexnames(5WN).
const (
	topicTop           = 3
	topicAct           = 4
	topicAnimal        = 5
	topicArtifact      = 6
	topicAttribute     = 7
	topicBody          = 8
	topicCognition     = 9
	topicCommunication = 10
	topicFeeling       = 12
	topicFood          = 13
	topicGroup         = 14
	topicLocation      = 15
	topicObject        = 17
	topicPerson        = 18
	topicPhenomenon    = 19
	topicProcess       = 22
	topicQuantity      = 23
	topicState         = 26
	topicSubstance     = 27
	topicTime          = 28
)

// WordNet files few nouns under "male" or "female", but definitions open with the sex.
var (
	maleOpening   = regexp.MustCompile(`^(an? |the )?(young |old )?(man|male|boy|husband|son|brother|father)( |$)`)
	femaleOpening = regexp.MustCompile(`^(an? |the )?(young |old )?(woman|female|girl|wife|daughter|sister|mother)( |$)`)
)

func (db *database) indexNouns(synsets []*synset) error {
	for _, s := range synsets {
		db.nouns[s.offset] = s
	}
	for _, s := range synsets {
		for _, offset := range s.hypernyms {
			if db.nouns[offset] == nil {
				return textfile.Errorf("data.noun", s.line, "hypernym %s is not in the file", offset)
			}
		}
	}
	return nil
}

// is reports whether s is filed under topic with one of the words first.
// Unlike an offset, that description holds in every release of WordNet.
func (s *synset) is(topic int, words ...string) bool {
	return s != nil && s.topic == topic && len(s.members) > 0 && slices.Contains(words, s.members[0].word)
}

// kindOf reports whether s, or any synset above it, is one of those described.
func (db *database) kindOf(s *synset, topic int, words ...string) bool {
	found := []*synset{s}
	for i := 0; i < len(found); i++ {
		if found[i].is(topic, words...) {
			return true
		}
		for _, offset := range found[i].hypernyms {
			if above := db.nouns[offset]; !slices.Contains(found, above) {
				found = append(found, above)
			}
		}
	}
	return false
}

// hasUsage reports whether s has the given usage label.
func (db *database) hasUsage(s *synset, label string) bool {
	return slices.ContainsFunc(s.usages, func(offset string) bool { return db.nouns[offset].is(topicCommunication, label) })
}

func describeNoun(db *database, word string, senses []sense, plurals []string) ([]string, []form) {
	var classes []string
	for _, s := range senses {
		classes = append(classes, strings.Fields(db.nounClasses(s))...)
	}
	classes = sorted(classes)
	human := slices.ContainsFunc(classes, func(c string) bool { return c == "person" || c == "male" || c == "female" })
	if human && len(plurals) == 0 && (strings.HasSuffix(word, "woman") || db.compoundOfMan(word)) {
		plurals = []string{strings.TrimSuffix(word, "man") + "men"} // WordNet does these by rule
	}
	return classes, []form{{"plural", plurals}}
}

// compoundOfMan tells "oarsman" from "shaman".
func (db *database) compoundOfMan(word string) bool {
	stem, ok := strings.CutSuffix(word, "man")
	if !ok || len(stem) < 3 {
		return false
	}
	for _, words := range db.senses {
		if words[strings.TrimSuffix(stem, "-")] != nil || words[strings.TrimSuffix(stem, "s")] != nil {
			return true
		}
	}
	return false
}

func (db *database) nounClasses(s sense) string {
	capital := s.word != strings.ToLower(s.word)
	switch {
	case capital && db.kindOf(s.synset, topicGroup, "taxonomic_group"):
		return "" // Latin names of genera and families
	case capital && s.instance:
		return db.nameClass(s)
	case s.topic == topicPerson:
		return db.personClass(s)
	case s.topic == topicAnimal && db.kindOf(s.synset, topicTop, "animal"):
		return "animal"
	case capital && !slices.Contains([]int{topicArtifact, topicFood, topicSubstance, topicQuantity}, s.topic):
		return db.nameClass(s)
	case strings.HasSuffix(s.word, "s") && db.hasUsage(s.synset, "plural"):
		return "plural-noun"
	}
	return db.thingClasses(s)
}

func (db *database) personClass(s sense) string {
	switch {
	case db.kindOf(s.synset, topicPerson, "female") || femaleOpening.MatchString(s.definition) || strings.HasSuffix(s.word, "woman"):
		return "female"
	case db.kindOf(s.synset, topicPerson, "male") || maleOpening.MatchString(s.definition):
		return "male"
	}
	return "person"
}

func (db *database) nameClass(s sense) string {
	switch {
	case s.topic == topicPerson:
		if sex := db.personClass(s); sex != "person" {
			return sex + "-name"
		}
		return "name"
	case db.kindOf(s.synset, topicObject, "river", "sea", "ocean", "range"):
		return "the-name"
	case s.topic == topicLocation, s.topic == topicObject, db.kindOf(s.synset, topicGroup, "organization"):
		return "place-name"
	}
	return "thing-name"
}

// thingClasses guesses count or mass, which WordNet does not record, from the
// kind of thing. Where a kind has many nouns of each sort, it allows both.
func (db *database) thingClasses(s sense) string {
	const count, mass, both = "count-noun", "mass-noun", "count-noun mass-noun"
	switch {
	case db.kindOf(s.synset, topicGroup, "organization", "gathering"):
		return "group"
	case db.kindOf(s.synset, topicTime, "time_unit"):
		return "time-noun unit-noun"
	case db.kindOf(s.synset, topicQuantity, "unit_of_measurement"):
		return "unit-noun"
	case db.kindOf(s.synset, topicCognition, "discipline"):
		return mass
	case db.kindOf(s.synset, topicArtifact, "fabric", "drug", "building_material"), db.kindOf(s.synset, topicBody, "body_substance"):
		return both
	case hasSuffix(s.word, "ism", "ware", "wear", "ery", "ing"):
		return both
	}
	switch s.topic {
	case topicAttribute, topicFeeling, topicState:
		if strings.HasSuffix(s.word, "ness") {
			return mass
		}
		return both
	case topicAct, topicCognition, topicFood, topicPhenomenon, topicProcess, topicSubstance:
		return both
	}
	return count
}
