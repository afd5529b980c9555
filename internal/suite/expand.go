package suite

// Expand returns the sentences that notation such as {is/*are} or *(that)
// stands for, each with its mark in front.
func Expand(sentence string) ([]string, error) {
	all, err := expand(sentence)
	var sentences []string
	for _, v := range all {
		sentences = append(sentences, v.mark+v.text)
	}
	return sentences, err
}
