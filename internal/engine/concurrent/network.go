package concurrent

import (
	"fmt"
	"runtime/debug"
	"sync"
)

// A promise is a logic variable: one process binds it, once, and any process
// that reads it sooner is suspended until then.
type promise[T any] struct {
	bound chan struct{}
	value T
}

func newPromise[T any]() *promise[T] { return &promise[T]{bound: make(chan struct{})} }

func (p *promise[T]) bind(value T) {
	p.value = value
	close(p.bound)
}

// givenUp unwinds a module whose parse is given up. With runtime.Goexit the
// module would count as done while it was still inside await.
type givenUp struct{}

// await reads p. It ends the module's goroutine if the parse is given up.
func await[T any](m *module, p *promise[T]) T {
	select {
	case <-p.bound:
	case <-m.halted:
		panic(givenUp{})
	}
	return p.value
}

// A stream is a list whose tail is not yet bound. It ends with nil.
type stream struct {
	node *node
	rest *promise[*stream]
}

// A module is one process of the theory. It reads every licensed node, and
// tells other modules what it has decided only by binding promises.
type module struct {
	*input
	findings
	nodes  *promise[*stream]
	halted <-chan struct{}
}

// each yields the nodes as they are licensed.
func (m *module) each(yield func(*node) bool) {
	for s := await(m, m.nodes); s != nil && yield(s.node); s = await(m, s.rest) {
	}
}

// up returns the node that licenses n, once that is licensed itself.
func (m *module) up(n *node) *node {
	if n.parent != nil {
		await(m, n.parent.licensed)
	}
	return n.parent
}

// theories are the modules. Control waits only for the parser, Trace for those
// two, and so on down the list, so they cannot deadlock.
var theories = []func(*module){
	controlTheory, traceTheory, boundingTheory, thetaTheory, caseTheory, agreement,
	principleA, principleB, principleC,
}

// A network is the modules of one parse.
type network struct {
	modules []module
	tail    *promise[*stream]
	halt    func()
	running sync.WaitGroup
	crashes chan string
}

func start(in *input) *network {
	halted := make(chan struct{})
	w := &network{
		modules: make([]module, len(theories)),
		tail:    newPromise[*stream](),
		halt:    sync.OnceFunc(func() { close(halted) }),
		crashes: make(chan string, len(theories)),
	}
	for i, theory := range theories {
		w.modules[i] = module{input: in, nodes: w.tail, halted: halted}
		w.running.Go(func() {
			defer func() {
				if p := recover(); p != nil && p != (givenUp{}) {
					w.crashes <- fmt.Sprintf("%v\n%s", p, debug.Stack())
					w.halt()
				}
			}()
			theory(&w.modules[i])
		})
	}
	return w
}

// send hands n to the modules. The parser may not alter it again.
func (w *network) send(n *node) {
	n.licensed.bind(struct{}{})
	rest := newPromise[*stream]()
	w.tail.bind(&stream{n, rest})
	w.tail = rest
}

// finish ends the stream, and returns the findings in the order of theories. A
// module's panic is raised again here, where the caller can recover from it.
func (w *network) finish() (all findings) {
	w.tail.bind(nil)
	w.running.Wait()
	if len(w.crashes) > 0 {
		panic(<-w.crashes)
	}
	for i := range w.modules {
		all = append(all, w.modules[i].findings...)
	}
	return all
}

// stop ends every module that is still running.
func (w *network) stop() {
	w.halt()
	w.running.Wait()
}
