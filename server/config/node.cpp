#include "config/node.h"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

[[noreturn]] void refuse_nesting(const std::string& name, int line) {
  throw InputError(name, line, fmt::format("values nest more than {} deep", kMaxNesting));
}

int line_at(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n'));
}

/// The last byte of the TOML string that opens at `at`.
std::size_t end_of_string(std::string_view text, std::size_t at) {
  const char quote = text[at];
  const std::string mark(text.substr(at, 3) == std::string(3, quote) ? 3 : 1, quote);
  for (at += mark.size(); at < text.size() && !text.substr(at).starts_with(mark); ++at) {
    if (quote == '"' && text[at] == '\\') ++at;
  }
  // A long string may end in quotes of its own.
  return mark.size() == 1 ? at : std::min(text.find_first_not_of(quote, at), text.size()) - 1;
}

/// toml++ bounds its brackets, but a key such as a.a.a... overflows its stack.
void refuse_deep_keys(std::string_view text, const std::string& name) {
  int dots = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if (letter == '"' || letter == '\'') at = end_of_string(text, at);
    if (letter == '#') at = std::min(text.find('\n', at), text.size()) - 1;
    if (letter == '\n' || letter == '=' || letter == ',') dots = 0;
    if (letter == '.' && ++dots > kMaxNesting) refuse_nesting(name, line_at(text, at));
  }
}

Node from_toml(const toml::node& source, const std::string& name, int depth) {
  Node node{.line = static_cast<int>(source.source().begin.line)};
  if (depth > kMaxNesting) refuse_nesting(name, node.line);
  if (const auto* table = source.as_table()) {
    std::set<std::string> keys;
    for (const auto& [key, value] : *table) {
      Node child = from_toml(value, name, depth + 1);
      child.key = key.str();
      if (!keys.insert(protocol::canonical_name(child.key)).second) {
        throw InputError(name, child.line, protocol::printable(child.key) + " is given twice");
      }
      node.children.push_back(std::move(child));
    }
    std::stable_sort(node.children.begin(), node.children.end(),
                     [](const Node& a, const Node& b) { return a.line < b.line; });
  } else if (const auto* list = source.as_array()) {
    node.kind = Node::Kind::kList;
    for (const toml::node& item : *list) {
      node.children.push_back(from_toml(item, name, depth + 1));
    }
  } else if (const auto* flag = source.as_boolean()) {
    node.kind = Node::Kind::kFlag;
    node.number = flag->get() ? 1.0 : 0.0;
  } else if (source.is_number()) {
    node.kind = Node::Kind::kNumber;
    node.number = source.is_integer() ? static_cast<double>(source.as_integer()->get())
                                      : source.as_floating_point()->get();
  } else {
    node.kind = Node::Kind::kText;
    node.text = source.value_or(std::string());
  }
  return node;
}

Node from_json(const nlohmann::json& source, const std::string& name, int depth) {
  if (depth > kMaxNesting) refuse_nesting(name, 0);
  Node node;
  if (source.is_structured()) {
    node.kind = source.is_array() ? Node::Kind::kList : Node::Kind::kTable;
    for (const auto& item : source.items()) {
      if (item.value().is_null()) continue;
      node.children.push_back(from_json(item.value(), name, depth + 1));
      node.children.back().key = item.key();
    }
  } else if (source.is_boolean()) {
    node.kind = Node::Kind::kFlag;
    node.number = source.get<bool>() ? 1.0 : 0.0;
  } else if (source.is_number()) {
    node.kind = Node::Kind::kNumber;
    node.number = source.get<double>();
  } else if (source.is_string()) {
    node.kind = Node::Kind::kText;
    node.text = source.get<std::string>();
  }
  return node;
}

/// What a Windows user most likely meant by a line that TOML refuses.
std::string hint_for(std::string_view text, int line) {
  const auto lines = protocol::split(text, '\n');
  if (line < 1 || line > std::ssize(lines)) return "";
  const std::string_view faulty = lines[line - 1];
  if (faulty.find("\u201C") != std::string_view::npos) return " (use straight quotes)";
  if (faulty.find("\u00A0") != std::string_view::npos) return " (replace the no-break space)";
  if (faulty.find('\\') != std::string_view::npos) return " (write a path in 'single quotes')";
  const std::string_view value = faulty.substr(faulty.find('=') + 1);
  if (protocol::parse_number(value.substr(0, value.find('#')))) return " (write a number as 0.5)";
  return "";
}

}  // namespace

const Node* Node::find(std::string_view wanted) const {
  const std::string name = protocol::canonical_name(wanted);
  const auto found = std::find_if(children.begin(), children.end(), [&](const Node& child) {
    return protocol::canonical_name(child.key) == name;
  });
  return found == children.end() ? nullptr : &*found;
}

Node* Node::find(std::string_view wanted) {
  return const_cast<Node*>(std::as_const(*this).find(wanted));
}

Node parse_toml(std::string_view text, const std::string& name) {
  refuse_deep_keys(text, name);
  try {
    return from_toml(toml::parse(text), name, 0);
  } catch (const toml::parse_error& error) {
    const auto line = static_cast<int>(error.source().begin.line);
    throw InputError(name, line, std::string(error.description()) + hint_for(text, line));
  }
}

Node parse_json(std::string_view text, const std::string& name) {
  try {
    return from_json(nlohmann::json::parse(text, nullptr, true, true), name, 0);
  } catch (const nlohmann::json::parse_error& error) {
    const std::string_view what = error.what();
    throw InputError(name, line_at(text, error.byte > 0 ? error.byte - 1 : 0),
                     protocol::printable(what.substr(what.find(": ") + 2)));
  } catch (const nlohmann::json::exception&) {
    throw InputError(name, 0, "holds a number that is too large");
  }
}

}  // namespace footfall::config
