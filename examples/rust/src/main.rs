//! Lets evergreen-url test rust-url.
//!
//!     cargo build --release
//!     evergreen-url diff --command target/release/rust-url-adapter

use serde_json::{json, Value};
use std::{io, panic};
use url::{form_urlencoded, quirks, Url};

fn answer_query(query: &str) -> Value {
    let query = query.strip_prefix('?').unwrap_or(query);
    let pairs: Vec<_> = form_urlencoded::parse(query.as_bytes()).collect();
    let serialized = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(&pairs)
        .finish();
    json!({ "pairs": pairs, "serialized": serialized })
}

/// Only `href` can fail. The other setters ignore a value that they refuse.
fn set(url: &mut Url, name: &str, value: &str) -> Option<()> {
    match name {
        "href" => quirks::set_href(url, value).ok()?,
        "protocol" => quirks::set_protocol(url, value).unwrap_or(()),
        "username" => quirks::set_username(url, value).unwrap_or(()),
        "password" => quirks::set_password(url, value).unwrap_or(()),
        "host" => quirks::set_host(url, value).unwrap_or(()),
        "hostname" => quirks::set_hostname(url, value).unwrap_or(()),
        "port" => quirks::set_port(url, value).unwrap_or(()),
        "pathname" => quirks::set_pathname(url, value),
        "search" => quirks::set_search(url, value),
        "hash" => quirks::set_hash(url, value),
        _ => panic!("there is no setter named {name}"),
    }
    Some(())
}

fn answer_url(request: &Value) -> Option<Value> {
    let base = request["base"].as_str().map(Url::parse).transpose().ok()?;
    let options = Url::options().base_url(base.as_ref());
    let mut url = options.parse(request["input"].as_str()?).ok()?;
    for assignment in request["set"].as_array().into_iter().flatten() {
        set(&mut url, assignment[0].as_str()?, assignment[1].as_str()?)?;
    }
    Some(json!({
        "href": quirks::href(&url),
        "origin": quirks::origin(&url),
        "protocol": quirks::protocol(&url),
        "username": quirks::username(&url),
        "password": quirks::password(&url),
        "host": quirks::host(&url),
        "hostname": quirks::hostname(&url),
        "port": quirks::port(&url),
        "pathname": quirks::pathname(&url),
        "search": quirks::search(&url),
        "hash": quirks::hash(&url),
    }))
}

fn answer(request: &Value) -> Value {
    match request["query"].as_str() {
        Some(query) => answer_query(query),
        None => answer_url(request).unwrap_or(json!({ "failure": true })),
    }
}

fn main() -> io::Result<()> {
    // A Rust string cannot hold a lone surrogate. `println!` flushes each line.
    println!("{}", json!({ "supports": { "loneSurrogates": false } }));
    for line in io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        // To catch a panic is quicker than to be restarted.
        let caught = panic::catch_unwind(|| answer(&request));
        println!("{}", caught.unwrap_or(json!({ "error": "it panicked" })));
    }
    Ok(())
}
