//go:build !amd64 || purego

package modular

func detect() instructionSet { return portable }

func (k Field) multiply(dst, x, y []uint32) { k.multiplyGo(dst, x, y) }

func (k Field) combine(dst, x, y, z []uint32, a, b, c uint32) { k.combineGo(dst, x, y, z, a, b, c) }

func (k Field) combineLanes(dst, x, y, z []Lanes, a, b, c *Lanes) {
	k.combineLanesGo(dst, x, y, z, a, b, c)
}

func (k Field) cancelLanes(a, b []Lanes, scale *Lanes) { k.cancelLanesGo(a, b, scale) }

func (k Field) accumulateBlock(dst, weights, rows []uint32, stride int) {
	k.accumulateGo(dst, weights, rows, stride)
}

func (k Field) dot(x, y []uint32) uint32 { return k.dotGo(x, y) }
