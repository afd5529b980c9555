package dataset

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// The limits of an XML file, or of one part of a Word document.
const (
	maxXMLDepth = 200
	maxXMLTags  = 4_000_000
)

// An xmlNode is an XML element. Its names are without their prefixes. Methods
// that look something up work on a nil element, and find nothing.
type xmlNode struct {
	name     string
	line     int
	attrs    []xml.Attr
	text     string // all that is directly inside it
	children []*xmlNode
}

// parseXML returns the root element. Entities that the file defines are not expanded.
func parseXML(text string) (*xmlNode, error) {
	if strings.Count(text, "<") > maxXMLTags {
		return nil, fmt.Errorf("more than the limit of %d XML tags; split it into several files", maxXMLTags)
	}
	d := xml.NewDecoder(strings.NewReader(text))
	d.Entity = xml.HTMLEntity
	// The text is in UTF-8 by now, whatever it declares.
	d.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	document := &xmlNode{}
	open := []*xmlNode{document}
	texts := make([][]byte, maxXMLDepth+2)
	for {
		line, _ := d.InputPos()
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		depth := len(open) - 1
		switch token := token.(type) {
		case xml.StartElement:
			if depth == maxXMLDepth {
				return nil, fmt.Errorf("XML is nested over the limit of %d levels", maxXMLDepth)
			}
			e := &xmlNode{name: token.Name.Local, line: line, attrs: token.Attr}
			open[depth].children = append(open[depth].children, e)
			open = append(open, e)
			texts[depth+1] = texts[depth+1][:0]
		case xml.CharData:
			texts[depth] = append(texts[depth], token...)
		case xml.EndElement:
			open[depth].text = string(texts[depth])
			open = open[:depth]
		}
	}
	if len(document.children) != 1 {
		return nil, errors.New("an XML file has one outermost element")
	}
	return document.children[0], nil
}

// readXML is parseXML for a whole file.
func (f *file) readXML(text string) (*xmlNode, error) {
	root, err := parseXML(text)
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return nil, f.errorf(syntax.Line, "broken XML (%s); export the file again", syntax.Msg)
	} else if err != nil {
		return nil, f.errorf(0, "%v", err)
	}
	return root, nil
}

var xmlStart = lazy.MustCompile(`^(?s:\s|<\?.*?\?>|<!--.*?-->|<![A-Za-z][^\[>]*(?:\[.*?\]\s*)?>)*<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)[\s/>]`)

// xmlRoot returns the name of the element that text starts with, or "".
func xmlRoot(text string) string {
	if m := xmlStart.FindStringSubmatch(sample(text)); m != nil {
		return m[1]
	}
	return ""
}

func (e *xmlNode) attr(name string) string {
	if e == nil {
		return ""
	}
	return attribute(e.attrs, name)
}

func attribute(attrs []xml.Attr, name string) string {
	for _, a := range attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// child follows a path of names, taking the first child with each.
func (e *xmlNode) child(path ...string) *xmlNode {
	if len(path) == 0 {
		return e
	}
	for c := range e.each(path[0]) {
		return c.child(path[1:]...)
	}
	return nil
}

// each yields the children that have a name.
func (e *xmlNode) each(name string) iter.Seq[*xmlNode] {
	return func(yield func(*xmlNode) bool) {
		if e == nil {
			return
		}
		for _, c := range e.children {
			if c.name == name && !yield(c) {
				return
			}
		}
	}
}

// find returns the outermost elements that have a name, at any depth.
func (e *xmlNode) find(name string) []*xmlNode {
	var found []*xmlNode
	var visit func(*xmlNode)
	visit = func(e *xmlNode) {
		if e.name == name {
			found = append(found, e)
			return
		}
		for _, c := range e.children {
			visit(c)
		}
	}
	if e != nil {
		visit(e)
	}
	return found
}

// size is about the number of bytes that the element's tags take.
func (e *xmlNode) size() int {
	n := len("</>") + len(e.name)
	for _, a := range e.attrs {
		n += len(a.Name.Local) + len(a.Value)
	}
	for _, c := range e.children {
		n += c.size()
	}
	return n
}
