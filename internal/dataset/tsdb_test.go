package dataset

import (
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"
)

const (
	relations = `item:
  i-id :integer :key  # a comment
  i-wf :integer
  i-input :string

phenomenon:
  p-id :integer :key
  p-name :string

item-phenomenon:
  i-id :integer :key
  p-id :integer :key
`
	itemTable = "1@1@Sue\\shome\\nleft\\\\s\n2@0@*Left Sue\n3@2@Sue leaves\n4@1\n5@7@Bo left\n"
)

func TestProfile(t *testing.T) {
	dir := folder(t, map[string]string{
		"relations": relations, "item": "", "item.gz": gzipped(itemTable),
		"phenomenon": "10@Order\n20@Case\n", "item-phenomenon.gz": gzipped("2@20\n2@10\n1@10\n"),
	})
	for _, path := range []string{dir, filepath.Join(dir, "item.gz")} {
		d, err := Read(path, Options{})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, "items", brief(d), `+Sue@home left\s|-Left Sue|~Sue leaves|skip 4|skip 5`)
		equal(t, "phenomena", field(d, func(it Item) string { return it.ID + it.Phenomenon + strings.Join(it.Tags, "") }), "1Order|2CaseOrder|3")
		sameAsSuite(t, d)
	}
}

func TestProfileReadsTheNewerTable(t *testing.T) {
	for age, want := range map[time.Duration]string{time.Hour: "+Bo left", 0: "+Sue left", -time.Hour: "+Sue left"} {
		now := time.Now()
		d := &Dataset{Path: "p"}
		err := readProfile(&file{Dataset: d}, fstest.MapFS{
			"relations": {Data: []byte(relations)},
			"item":      {Data: []byte("1@1@Sue left"), ModTime: now.Add(-age)},
			"item.gz":   {Data: []byte(gzipped("1@1@Bo left")), ModTime: now},
		}, "p")
		if err != nil {
			t.Fatal(err)
		}
		equal(t, "item older by "+age.String(), brief(d), want)
	}
}

func TestProfileKeepsGlossesApart(t *testing.T) {
	d, err := Read(folder(t, map[string]string{
		"relations": "item:\n i-wf\n i-input\n i-gloss\n i-translation\n i-comment", "item": "1@Sue ging@Sue went@Sue left@past",
	}), Options{})
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "item", field(d, func(it Item) string { return it.Gloss + "/" + it.Translation + "/" + it.Note }), "Sue went/Sue left/past")
}

func TestProfileNeedsRelations(t *testing.T) {
	_, err := Read(folder(t, map[string]string{"item": itemTable}), Options{})
	if err == nil || !strings.Contains(err.Error(), "relations: missing") {
		t.Errorf("got %v", err)
	}
}

func FuzzProfile(f *testing.F) {
	f.Add([]byte(relations), []byte(itemTable), []byte("10@Order"), []byte("1@10"))
	f.Fuzz(func(t *testing.T, relations, item, phenomenon, links []byte) {
		d := &Dataset{Path: "p"}
		fsys := fstest.MapFS{"relations": {Data: relations}, "item": {Data: item}, "phenomenon": {Data: phenomenon}, "item-phenomenon": {Data: links}}
		if readProfile(&file{Dataset: d}, fsys, "p") == nil && d.finish() == nil {
			sameAsSuite(t, d)
		}
	})
}
