package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

var encodings = map[string]string{
	"UTF-8":           "café’s\nx",
	"byte-order mark": "\xef\xbb\xbfcafé’s\r\nx",
	"CR":              "café’s\rx",
	"Windows-1252":    "caf\xe9\x92s\r\nx",
	"UTF-16LE":        "\xff\xfec\x00a\x00f\x00\xe9\x00\x19\x20s\x00\r\x00\n\x00x\x00",
	"UTF-16BE":        "\xfe\xff\x00c\x00a\x00f\x00\xe9\x20\x19\x00s\x00\n\x00x",
	"UTF-16 unmarked": "c\x00a\x00f\x00\xe9\x00\x19\x20s\x00\n\x00x\x00",
}

func TestDecode(t *testing.T) {
	for name, data := range encodings {
		if got, err := Decode("f", []byte(data)); err != nil || got != "café’s\nx" {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if got, _ := Decode("f", []byte("φ caf\xe9")); got != "φ café" {
		t.Errorf("two encodings in one file: got %q", got)
	}
}

func TestDecodeRefuses(t *testing.T) {
	for data, want := range map[string]string{
		"a\n\xcf\xf0\xe8\xe2\xe5\xf2": "f:2: this seems to be neither",
		"a\nb\x81":                    "f:2: byte 0x81",
		"\x7fELF\x02\x00\x00a":        "f: not a text file",
	} {
		if _, err := Decode("f", []byte(data)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", data, err, want)
		}
	}
}

func TestNormalize(t *testing.T) {
	got := Normalize("∗Jose\u0301’s\u00a0“ﬁsh”\u200b swam\u00ad Tφ")
	if want := `*José's "fish" swam Tφ`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestReadFile(t *testing.T) {
	name := filepath.Join(t.TempDir(), "big")
	if _, err := ReadFile(name); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("missing file: got %v", err)
	}
	if err := errors.Join(os.WriteFile(name, nil, 0o600), os.Truncate(name, MaxSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadFile(name); err == nil || !strings.Contains(err.Error(), "limit of 64 MiB") {
		t.Errorf("large file: got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, data := range encodings {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode("f", data)
		if err == nil && (!utf8.ValidString(Normalize(text)) || strings.ContainsAny(text, "\r\x00")) {
			t.Errorf("got %q", text)
		}
	})
}
