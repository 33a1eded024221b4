#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <map>

#include "protocol/input_error.h"
#include "sender/input.h"
#include "support/files.h"

namespace footfall::sender {

/// All that a file turns into.
struct Opened {
  /// By the end of the address, such as "left/force": rows of the time and then the arguments.
  std::map<std::string, std::vector<std::vector<double>>> streams;
  std::vector<std::string> warnings;
  double duration_s = 0.0;

  explicit Opened(const std::filesystem::path& file, const InputOptions& options = {}) {
    const auto cues = open_input(file, options, warnings);
    duration_s = cues->duration_s();
    while (const std::optional<protocol::Cue> cue = cues->next()) {
      const std::string name = cue->message.address.substr(std::string_view("/walker/1/").size());
      std::vector<double>& row = streams[name].emplace_back(1, cue->time_s);
      for (const protocol::Argument& argument : cue->message.arguments) {
        if (const auto* real = std::get_if<double>(&argument)) row.push_back(*real);
      }
    }
  }

  [[nodiscard]] std::string names() const {
    std::string all;
    for (const auto& stream : streams) all += (all.empty() ? "" : " ") + stream.first;
    return all;
  }
};

inline Opened open_bytes(std::string_view bytes, const InputOptions& options = {}) {
  const test::ScratchFolder folder;
  return Opened(folder.write("walk.txt", bytes), options);
}

inline std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

inline void expect_row(const std::vector<double>& row, const std::vector<double>& expected,
                       double tolerance = 1e-6) {
  ASSERT_EQ(row.size(), expected.size());
  for (std::size_t at = 0; at < row.size(); ++at) {
    EXPECT_NEAR(row[at], expected[at], tolerance) << at;
  }
}

}  // namespace footfall::sender
