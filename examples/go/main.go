// Lets evergreen-url test Go's net/url, which follows RFC 3986 and so differs a great deal.
//
//	go build -o adapter main.go
//	evergreen-url diff --command ./adapter
package main

import (
	"encoding/json"
	"io"
	"log"
	"net/url"
	"os"
)

type request struct {
	Input string
	Base  *string
}

type object map[string]any

func parse(r request) (*url.URL, error) {
	if r.Base == nil {
		return url.Parse(r.Input)
	}
	base, err := url.Parse(*r.Base)
	if err != nil {
		return nil, err
	}
	return base.Parse(r.Input)
}

func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

// What an answer leaves out is not compared.
func answer(r request) object {
	u, err := parse(r)
	if err != nil || !u.IsAbs() {
		return object{"failure": true}
	}
	return object{
		"href":     u.String(),
		"protocol": u.Scheme + ":",
		"host":     u.Host,
		"port":     u.Port(),
		"pathname": u.Opaque + u.EscapedPath(),
		"search":   prefixed("?", u.RawQuery),
		"hash":     prefixed("#", u.EscapedFragment()),
	}
}

func main() {
	// Encode ends each value with a line feed, and os.Stdout has no buffer to flush.
	in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	// net/url has no setters, and its url.Values does not keep pairs in order.
	out.Encode(object{"supports": object{"loneSurrogates": false, "setters": []string{}, "query": false}})
	for {
		var r request
		if err := in.Decode(&r); err == io.EOF {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		out.Encode(answer(r))
	}
}
