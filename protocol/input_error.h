#pragma once

#include <stdexcept>
#include <string>

namespace footfall {

/// A fault in something that a user gave us. `what()` is the whole message for them.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}

  /// A `line` of 0 means the file as a whole.
  InputError(const std::string& file, int line, const std::string& cause)
      : std::runtime_error(file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + cause) {}
};

}  // namespace footfall
