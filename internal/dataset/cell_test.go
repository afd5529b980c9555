package dataset

import "testing"

var cellTables = []tableCase{
	{name: "html.csv", data: "sentence,label\n<p style='font-size:20px'>Sue <b>left</b></p>,1\n<I>Left</I><BR>Sue,0\nAl &amp; Bo didn&#39;t,1",
		want: both + "|+Al & Bo didn't"},
	{name: "styles.csv", data: "sentence,label\nSue<sub>i</sub> saw <s>who</s> her<sub>j</sub>,1\n<s>Sue left</s>,1\n<i>*Left Sue</i>,0", want: "+Sue_i saw her_j|" + both},
	{name: "copies.csv", data: "sentence,label\nI was seen <I>,1\nA book was <b>read</b> <a book>,1\nR&D; it pays,1", want: "+I was seen <I>|+A book was read <a book>|+R&D; it pays"},
	{name: "numbered.csv", data: "sentence\n(1a) Sue left\n(1b) *Left Sue\nc. Bo left\n2. Al left", want: both + "|+Bo left|+Al left"},
	{name: "ordinal.csv", data: "sentence,label\n3. Oktober ist frei,1\n3 dogs left,1\nA. Smith left,1\nv. Trapp left,1\n4. *Left Sue,0",
		want: "+3. Oktober ist frei|+3 dogs left|+A. Smith left|+v. Trapp left|-Left Sue"},
	{name: "pairs.jsonl", data: `{"good": "(1a) Sue <b>left</b>", "bad": "(1b) *Left Sue"}`, want: both},
	{name: "turk.csv", data: "WorkerId,Title,Input.sentence,Answer.rating\nw,Rate a sentence,Sue left,7\nw,Rate a sentence,Left Sue,2", opts: fromFour, want: both},
	{name: "incorrect.csv", data: "sentence\nCorrect:\nSue left\nIncorrect:\nLeft Sue", want: both + "|skip 2|skip 4"},
	{name: "mixed.csv", data: "sentence\nGrammatical and ungrammatical:\nSue left\n*Left Sue", want: both + "|skip 2"},
	{name: "unsure.csv", data: "sentence\nSue left\nGrammatical and ungrammatical:\nLeft Sue", want: "+Sue left|skip 3|skip 4"},
	{name: "legend.csv", data: "Ungrammatical ones have it,\nsentence,note\nSue left,\n*Left Sue,\n* = ungrammatical,\nBo left,", want: both + "|+Bo left|skip 5"},
	{name: "topic.csv", data: "sentence\nErrors:\nSue left\n*Left Sue", want: "-Left Sue|skip 2|skip 3"},
	{name: "title.csv", data: "Ungrammatical sentences,\nsentence,note\nLeft Sue,\n✓ Sue left,", want: "-Left Sue|+Sue left"},
}

func TestCells(t *testing.T) {
	checkTables(t, cellTables)
	d := mustParse(t, "a.csv", "sentence,source,gloss,English,label\n(1a) Sue ging,Ross,Sue went,'Sue left',1", Options{})
	equal(t, "source, gloss and translation", d.Items[0].Source+"/"+glosses(d), "Ross; (1a)/Sue went/Sue left/")
}

func TestSidewaysSurvey(t *testing.T) {
	const want = "have a column for each sentence"
	checkRefusals(t, []tableCase{
		{name: "forms.csv", data: "Time,Your language,Sue left.,Left Sue.\n9:00,American English,7,1\n9:30,Irish English,6,2", opts: fromFour, want: want},
		{name: "ids.csv", data: "Status,Finished\nResponse Type,Finished\n{\"ImportId\":1},{}\nIP Address,True\nIP Address,True", want: want},
		{name: "qualtrics.csv", data: "Id,Q1,Q2\nResponse ID,Sue left.,Left Sue.\n{a},{b},{c}\nR_1,7,1\nR_2,6,2", opts: fromFour, want: want},
	})
}

func TestProseIsNoHeader(t *testing.T) {
	const paper = "(1) a. Sue left.\n    b. *Left Sue.\nExample (1a) obeys the rule. On the other hand, example (1b) breaks it, and is out."
	equal(t, "items", brief(mustParse(t, "a.txt", paper, Options{})), "+Sue left.|-Left Sue.|skip 3")
}
