package probegoal

// A pool hands out values that stay where they are. After a reset it hands out the
// same ones again, as they were left.
type pool[T any] struct {
	block  *[poolBlock]T
	left   int // in block
	blocks []*[poolBlock]T
	used   int // of blocks
}

const poolBlock = 128

func (p *pool[T]) reset() { p.left, p.used = 0, 0 }

func (p *pool[T]) len() int { return p.used*poolBlock - p.left }

// take is new, for a pool that is not empty.
func (p *pool[T]) take() *T {
	p.left--
	return &p.block[^p.left&(poolBlock-1)]
}

func (p *pool[T]) empty() bool { return p.left == 0 }

func (p *pool[T]) refill() {
	if p.used == len(p.blocks) {
		p.blocks = append(p.blocks, new([poolBlock]T))
	}
	p.block, p.left = p.blocks[p.used], poolBlock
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
