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

// params are those of a request.
type params map[string]any

func criticalParams(family cases.Case, method string) params {
	return params{"u": family.U, "v": family.V, "parameter": family.Parameter, "method": method}
}

// call times a request from its first byte to the last byte of the reply.
func (b *bench) call(daemon *child, method string, p params, result any) (time.Duration, error) {
	reply := struct {
		Result any
		Error  *wire.Error
	}{Result: result}
	request, _ := json.Marshal(map[string]any{"jsonrpc": "2.0", "id": 1, "method": "famcrit/" + method, "params": p})
	answer, took, err := daemon.ask(string(request), b.timeout)
	if err == nil {
		err = json.Unmarshal(answer, &reply)
	}
	if reply.Error != nil {
		err = reply.Error
	}
	return took, err
}

// measure times a request on a running daemon of its own, so that the peak memory is that request's.
func (b *bench) measure(binary string, environment []string, method string, p params, result any) (m measurement, err error) {
	daemon, err := startChild(environment, binary)
	if err != nil {
		return m, err
	}
	defer daemon.stop()
	if _, err = b.call(daemon, "critical", criticalParams(small, "minimal"), new(wire.Critical)); err == nil {
		m.time, err = b.best(func() (time.Duration, error) { return b.call(daemon, method, p, result) })
	}
	m.peak = daemon.peak()
	return m, err
}

// answer measures a critical set, and checks it against the reference if there is one.
func (b *bench) answer(reference cases.Case, p params, environment ...string) (m measurement, result wire.Critical, err error) {
	m, err = b.measure(b.binary, environment, "critical", p, &result)
	for _, value := range result.Critical {
		m.values = append(m.values, value.Decimal)
	}
	if err == nil {
		err = verify(reference, result, m.values)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", reference.Name, err)
	}
	return m, result, err
}

// product is answer for u and v, measured once in a run.
func (b *bench) product(family cases.Case, method string, environment ...string) (m measurement, err error) {
	key := fmt.Sprint(family.Name, " by ", method, environment)
	if known, ok := b.products[key]; ok {
		return known, nil
	}
	p := criticalParams(family, method)
	p["compact"] = true
	if m, _, err = b.answer(family, p, environment...); err == nil {
		b.products[key] = m
	}
	return m, err
}
