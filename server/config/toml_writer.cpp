#include "config/toml_writer.h"

#include <fmt/core.h>

#include <cmath>

#include "protocol/text.h"

namespace footfall::config {
namespace {

std::string toml_value(const Node& node);

std::string toml_key(const Node& node) {
  const bool bare =
      !node.key.empty() &&
      node.key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
  return bare ? node.key : protocol::toml_string(node.key);
}

std::string toml_entry(const Node& node) { return toml_key(node) + " = " + toml_value(node); }

/// Tables down to `[layer.NAME]` get a heading, and deeper ones a line.
std::string toml_section(const Node& table, const std::string& heading, int depth) {
  std::string lines;
  std::string sections;
  for (const Node& child : table.children) {
    if (child.kind == Node::Kind::kTable && depth < 2 && !child.children.empty()) {
      sections +=
          toml_section(child, heading + (depth > 0 ? "." : "") + toml_key(child), depth + 1);
    } else {
      lines += toml_entry(child) + '\n';
    }
  }
  return (depth > 0 && !lines.empty() ? "\n[" + heading + "]\n" : "") + lines + sections;
}

std::string toml_value(const Node& node) {
  if (node.kind == Node::Kind::kNumber) {
    // What came as a float has a float's digits, and no tail of rounding.
    const auto narrow = static_cast<float>(node.number);
    const bool was_float = narrow == node.number && narrow != std::floor(narrow);
    return was_float ? fmt::format("{}", narrow) : fmt::format("{}", node.number);
  }
  if (node.kind == Node::Kind::kFlag) return node.number != 0.0 ? "true" : "false";
  if (node.kind == Node::Kind::kText) return protocol::toml_string(node.text);
  const bool is_list = node.kind == Node::Kind::kList;
  std::string items;
  for (const Node& child : node.children) {
    items += (items.empty() ? "" : ", ") + (is_list ? toml_value(child) : toml_entry(child));
  }
  return is_list ? "[" + items + "]" : "{" + items + "}";
}

Node* child_at(Node& parent, std::string_view part) {
  const double place = protocol::parse_number(part).value_or(0.0);
  if (parent.kind == Node::Kind::kList) {
    const bool within = place >= 1.0 && place <= parent.children.size();
    return within ? &parent.children[static_cast<std::size_t>(place) - 1] : nullptr;
  }
  if (parent.kind != Node::Kind::kTable) return nullptr;
  if (Node* const child = parent.find(part)) return child;
  // A lone table stands for a list of one.
  if (place == 1.0) return &parent;
  return &parent.children.emplace_back(Node{.key = std::string(part)});
}

}  // namespace

std::string to_toml(const Node& table) { return toml_section(table, "", 0); }

bool put(Node& root, std::string_view path, Node value) {
  Node* place = &root;
  for (const std::string_view part : protocol::split(path, '/')) {
    place = child_at(*place, part);
    if (place == nullptr) return false;
  }
  value.key = place->key;
  *place = std::move(value);
  return true;
}

}  // namespace footfall::config
