#pragma once

#include <string>
#include <string_view>

#include "config/node.h"

namespace footfall::config {

/// TOML that parses back to the same values.
[[nodiscard]] std::string to_toml(const Node& table);

/// Puts `value` at a path such as "audio/rate" or "filters/1/hz", making the tables that are
/// missing. Lists count from 1, and do not grow. Returns false if there is no such place.
bool put(Node& root, std::string_view path, Node value);

[[nodiscard]] inline Node number_node(double number) {
  return {.kind = Node::Kind::kNumber, .number = number, .line = Node::kNotFromAFile};
}
[[nodiscard]] inline Node text_node(std::string text) {
  return {.kind = Node::Kind::kText, .text = std::move(text), .line = Node::kNotFromAFile};
}

}  // namespace footfall::config
