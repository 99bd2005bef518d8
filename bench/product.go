package main

import (
	"encoding/json"
	"fmt"
	"time"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/wire"
)

// small warms a daemon up, and is the family of the rows on latency.
var small = cases.Case{Name: "small", U: "t^2", V: "t^3 - (a^2 - 2)*t", Parameter: "a"}

// critical times a request from its first byte to the last byte of the reply.
func (b *bench) critical(daemon *child, family cases.Case, method string) (wire.Critical, time.Duration, error) {
	var reply struct {
		Result wire.Critical
		Error  *wire.Error
	}
	request, _ := json.Marshal(map[string]any{"jsonrpc": "2.0", "id": 1, "method": "famcrit/critical",
		"params": map[string]string{"u": family.U, "v": family.V, "parameter": family.Parameter, "method": method}})
	answer, took, err := daemon.ask(string(request), b.timeout)
	if err == nil {
		err = json.Unmarshal(answer, &reply)
	}
	if reply.Error != nil {
		err = reply.Error
	}
	return reply.Result, took, err
}

// product measures one family on a running daemon of its own, so that the peak
// memory is that family's. It checks the answer against the reference, if any.
func (b *bench) product(family cases.Case, method string, environment ...string) (m measurement, err error) {
	key := fmt.Sprint(family.Name, " by ", method, environment)
	if known, ok := b.products[key]; ok {
		return known, nil
	}
	daemon, err := startChild(environment, b.binary)
	if err != nil {
		return m, err
	}
	defer daemon.stop()
	result, _, err := b.critical(daemon, small, method)
	if err == nil {
		m.time, err = b.best(func() (took time.Duration, err error) {
			result, took, err = b.critical(daemon, family, method)
			return took, err
		})
	}
	m.peak = daemon.peak()
	for _, value := range result.Critical {
		m.values = append(m.values, value.Decimal)
	}
	if err == nil {
		err = verify(family, result, m.values)
	}
	if err != nil {
		return m, fmt.Errorf("%s by %s: %w", family.Name, method, err)
	}
	b.products[key] = m
	return m, nil
}
