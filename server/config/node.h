#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace footfall::config {

/// A value from a TOML or JSON file, free of either library's heavy header.
struct Node {
  enum class Kind { kNumber, kFlag, kText, kList, kTable };

  /// The line of a value that came from a flag or a message, for which no file is to blame.
  static constexpr int kNotFromAFile = -1;

  Kind kind = Kind::kTable;
  double number = 0.0;  ///< Also a flag, as 0 or 1.
  std::string text;
  std::vector<Node> children;  ///< In the order of the file.
  std::string key;             ///< In its table, as it was written.
  int line = 0;

  /// Keys compare as names do. Null if there is none.
  [[nodiscard]] const Node* find(std::string_view wanted) const;
  [[nodiscard]] Node* find(std::string_view wanted);
};

inline constexpr int kMaxNesting = 32;

// `name` is for error messages. Both throw InputError.
[[nodiscard]] Node parse_toml(std::string_view text, const std::string& name);
[[nodiscard]] Node parse_json(std::string_view text, const std::string& name);

}  // namespace footfall::config
