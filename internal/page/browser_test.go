package page_test

import (
	"context"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/probegoal/pgtest/internal/page"
)

// A browser is headless Chromium with one tab.
type browser struct {
	t   testing.TB
	ctx context.Context
}

func findChromium() string {
	if path := os.Getenv("PGTEST_CHROMIUM"); path != "" {
		return path
	}
	for _, name := range []string{"google-chrome", "chromium", "chromium-browser", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

func startBrowser(t testing.TB) context.Context {
	path := findChromium()
	if path == "" {
		t.Skip("the HTML page is not tested, since there is no Chromium; install it, or set PGTEST_CHROMIUM to its path")
	}
	// chromedp adds --no-sandbox for root alone.
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.WindowSize(1360, 860),
		chromedp.Flag("disable-gpu", true), chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.WSURLReadTimeout(2*time.Minute))
	ctx, stopProcess := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopProcess)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	if err := chromedp.Do(ctx, chromedp.Navigate("about:blank")); err != nil {
		t.Fatalf("cannot start %s: %v", path, err)
	}
	return ctx
}

// open writes p and shows it. Any error in its script fails the test.
func open(ctx context.Context, t testing.TB, p *page.Page, fragment string) browser {
	t.Helper()
	file := filepath.Join(t.TempDir(), "page.html")
	if err := p.WriteFile(file); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(ctx, 3*time.Minute)
	t.Cleanup(cancel)
	b := browser{t, ctx}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(file), "/"), Fragment: fragment}
	b.do(chromedp.Navigate(address.String()))
	b.eval(`window.mishaps = [], ['error', 'unhandledrejection', 'securitypolicyviolation'].forEach(name =>
		addEventListener(name, e => mishaps.push(e.message ?? e.reason ?? e.blockedURI)))`)
	t.Cleanup(func() {
		if mishaps := b.eval("mishaps"); mishaps != "" {
			t.Errorf("the page's script failed: %s", mishaps)
		}
	})
	return b
}

func (b browser) do(action chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, action); err != nil {
		b.t.Fatal(err)
	}
}

func (b browser) eval(expression string) string {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String(("+expression+"))"))
	if err != nil {
		b.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (b browser) press(keys string, options ...chromedp.KeyOption) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys, options...))
}

// search types a slash, text and Enter. The slash goes as one event, as from a
// keyboard: KeyEvent would type it even after the page has taken the key.
func (b browser) search(text string) {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "/", Text: "/"}); err != nil {
		b.t.Fatal(err)
	}
	b.press(text + kb.Enter)
}

func (b browser) click(selector string) {
	b.t.Helper()
	b.do(chromedp.Click(selector))
}

// expect waits for an expression to have a value.
func (b browser) expect(expression, want string) {
	b.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(20 * time.Millisecond) {
		got := b.eval(expression)
		if got == want {
			return
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("%s\n got %q\nwant %q", expression, got, want)
		}
	}
}

func all(selector string) string {
	return "[...document.querySelectorAll(" + strconv.Quote(selector) + ")]"
}

// see waits for the elements that selector finds to have just these texts.
func (b browser) see(selector string, texts ...string) {
	b.t.Helper()
	b.expect(all(selector)+".map(e => e.textContent).join('|')", strings.Join(texts, "|"))
}

func (b browser) count(selector string, n int) {
	b.t.Helper()
	b.expect(all(selector)+".length", strconv.Itoa(n))
}
