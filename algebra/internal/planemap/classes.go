package planemap

// Classes numbers the classes into which the pairs join 0, …, n−1.
func Classes(n int, pairs [][2]int) (class []int, count int) {
	c := newClasses(n)
	for _, pair := range pairs {
		c.join(pair[0], pair[1])
	}
	return c.number()
}

// classes is a partition of 0, …, n−1: each entry leads to the least of its class.
type classes []int

func newClasses(n int) classes {
	c := make(classes, n)
	for i := range c {
		c[i] = i
	}
	return c
}

func (c classes) least(i int) int {
	for c[i] != i {
		c[i], i = c[c[i]], c[c[i]]
	}
	return i
}

func (c classes) join(i, j int) {
	i, j = c.least(i), c.least(j)
	c[max(i, j)] = min(i, j)
}

// number numbers the classes in the order of their least members.
func (c classes) number() (class []int, count int) {
	class = make([]int, len(c))
	for i := range c {
		if least := c.least(i); least < i {
			class[i] = class[least]
		} else {
			class[i], count = count, count+1
		}
	}
	return class, count
}
