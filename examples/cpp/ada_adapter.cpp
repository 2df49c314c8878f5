// Lets evergreen-url test ada. It needs C++20, ada and nlohmann/json.
//
//     evergreen-url diff --command ./ada_adapter

#include <iostream>
#include <string>

#include <ada.h>
#include <nlohmann/json.hpp>

using nlohmann::json;

static const json failure = {{"failure", true}};

static json answer_query(const std::string& query) {
  ada::url_search_params params(query);
  json pairs = json::array();
  for (const auto& [name, value] : params) pairs.push_back(json::array({name, value}));
  return {{"pairs", pairs}, {"serialized", params.to_string()}};
}

// Only href can fail. The other setters ignore a value that they refuse.
static bool set(ada::url_aggregator& url, const std::string& name, const std::string& value) {
  if (name == "href") return url.set_href(value);
  if (name == "protocol") url.set_protocol(value);
  if (name == "username") url.set_username(value);
  if (name == "password") url.set_password(value);
  if (name == "host") url.set_host(value);
  if (name == "hostname") url.set_hostname(value);
  if (name == "port") url.set_port(value);
  if (name == "pathname") url.set_pathname(value);
  if (name == "search") url.set_search(value);
  if (name == "hash") url.set_hash(value);
  return true;
}

static json answer_url(const json& request) {
  const bool has_base = request.contains("base");
  if (request.contains("via")) {
    const std::string input = request["input"], base = request.value("base", "");
    const std::string_view base_view = base;
    return {{"result", ada::can_parse(input, has_base ? &base_view : nullptr)}};
  }

  ada::result<ada::url_aggregator> base;
  if (has_base) base = ada::parse(request["base"].get<std::string>());
  if (!base) return failure;
  auto url = ada::parse(request["input"].get<std::string>(), has_base ? &*base : nullptr);
  if (!url) return failure;

  for (const json& assignment : request.value("set", json::array())) {
    if (!set(*url, assignment[0], assignment[1])) return failure;
  }
  return {
      {"href", url->get_href()},         {"origin", url->get_origin()},
      {"protocol", url->get_protocol()}, {"username", url->get_username()},
      {"password", url->get_password()}, {"host", url->get_host()},
      {"hostname", url->get_hostname()}, {"port", url->get_port()},
      {"pathname", url->get_pathname()}, {"search", url->get_search()},
      {"hash", url->get_hash()},
  };
}

int main() {
  // nlohmann/json refuses an escaped lone surrogate, and UTF-8 cannot hold one.
  std::cout << R"({"supports":{"loneSurrogates":false,"urlMethods":["canParse"]}})" << std::endl;
  for (std::string line; std::getline(std::cin, line);) {
    const json request = json::parse(line);
    const json answer =
        request.contains("query") ? answer_query(request["query"]) : answer_url(request);
    // JSON must be UTF-8, so bytes that are not become U+FFFD. std::endl flushes.
    std::cout << answer.dump(-1, ' ', false, json::error_handler_t::replace) << std::endl;
  }
}
