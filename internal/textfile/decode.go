package textfile

import (
	"bytes"
	"io"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Excel on Windows turns the CRLF that a script gave it into CR CR LF.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode returns the contents of the named file as UTF-8 with LF line ends.
// It reads UTF-8, UTF-16 and UTF-32, and takes anything else for Windows-1252.
func Decode(name string, data []byte) (string, error) {
	return decode(name, data, func(b []byte) string { return string(b) })
}

// ReadText is ReadAll followed by Decode, without a second copy of the file.
func ReadText(name string, r io.Reader) (string, error) {
	data, err := ReadAll(name, r)
	if err != nil {
		return "", err
	}
	// Nothing else holds data, so nothing can change it.
	return decode(name, data, func(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) })
}

func decode(name string, data []byte, toString func([]byte) string) (string, error) {
	if len(data) > MaxSize {
		return "", tooLarge(name)
	}
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", Errorf(name, 0, "%v; save the file as UTF-8", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", Errorf(name, 0, "not a text file; save it as plain text in UTF-8")
	}
	text := strings.TrimLeft(toString(data), "\ufeff")
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	if utf8.ValidString(text) {
		return text, nil
	}
	return decodeLegacy(name, text)
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, and UTF-16
// also by the zero bytes that Latin letters have there.
func wideEncoding(data []byte) encoding.Encoding {
	switch head := string(data[:min(len(data), 4)]); {
	case head == "\xff\xfe\x00\x00", head == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\xff\xfe"), strings.HasPrefix(head, "\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	sample := data[:min(len(data), 1024)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch many := len(sample) / 4; {
	case zeros[1] > many && zeros[0] <= many/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > many && zeros[1] <= many/8:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// decodeLegacy reads Windows-1252, or UTF-8 with a little of that pasted in.
func decodeLegacy(name, text string) (string, error) {
	// No Western language has so many accented letters in a row.
	const foreignRun = 5
	mixed := mostlyUTF8(text)
	var b strings.Builder
	line, run := 1, 0
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		switch c := text[0]; {
		case c == '\n':
			line, run = line+1, 0
		case c < utf8.RuneSelf, mixed && size > 1:
			run = 0
		default:
			r, size = charmap.Windows1252.DecodeByte(c), 1
			if r == utf8.RuneError || r < 0xa0 {
				return "", Errorf(name, line, "byte %#x is neither UTF-8 nor Windows-1252; save the file as UTF-8", c)
			}
			if c >= 0xb0 {
				run++
			}
			if run == foreignRun {
				return "", Errorf(name, line, "this seems to be neither UTF-8 nor Windows-1252; save the file as UTF-8")
			}
		}
		b.WriteRune(r)
		text = text[size:]
	}
	return b.String(), nil
}

func mostlyUTF8(text string) bool {
	balance := 0
	for _, r := range text {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}
