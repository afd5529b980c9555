package probegoal

// A pool hands out values that stay where they are. After a reset it hands out the
// same ones again, as they were left.
type pool[T any] struct {
	block  *[poolBlock + 1]T // so that next needs no bounds check
	next   uint8
	blocks []*[poolBlock + 1]T
	used   int // of blocks
}

const poolBlock = 255

// reset must come before any other use.
func (p *pool[T]) reset() { p.next, p.used = poolBlock, 0 }

func (p *pool[T]) len() int { return (p.used-1)*poolBlock + int(p.next) }

// take is new, for a pool that is not empty.
func (p *pool[T]) take() *T {
	t := &p.block[p.next]
	p.next++
	return t
}

func (p *pool[T]) empty() bool { return p.next == poolBlock }

func (p *pool[T]) refill() {
	if p.used == len(p.blocks) {
		p.blocks = append(p.blocks, new([poolBlock + 1]T))
	}
	p.block, p.next = p.blocks[p.used], 0
	p.used++
}

// ready sees to it that p is not empty.
func (p *pool[T]) ready() {
	if p.empty() {
		p.refill()
	}
}

func (p *pool[T]) new() *T {
	p.ready()
	return p.take()
}
