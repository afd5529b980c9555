package report

// These let commands with reports of their own write them in the same style.

// Bold gives text in bold if o has colour.
func (o Options) Bold(text string) string { return o.paint(bold, text) }

// Red gives text in red if o has colour.
func (o Options) Red(text string) string { return o.paint(red, text) }

// Green gives text in green if o has colour.
func (o Options) Green(text string) string { return o.paint(green, text) }

// Yellow gives text in yellow if o has colour.
func (o Options) Yellow(text string) string { return o.paint(yellow, text) }
