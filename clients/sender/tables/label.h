#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/foot.h"

namespace footfall::sender {

/// The name of a column, marker or joint, taken apart into lower-case words. "LHEE", "L.Heel" and
/// "leftHeel" all begin with a side; "Fz1", "accz" and "force_z" all have an axis.
class Label {
 public:
  explicit Label(std::string_view text);

  [[nodiscard]] bool has(std::initializer_list<std::string_view> any_of) const;
  [[nodiscard]] Foot foot() const;
  /// 0, 1 or 2 for x, y or z.
  [[nodiscard]] std::optional<std::size_t> axis() const;
  /// What the three axes of one vector have in common.
  [[nodiscard]] std::string without_axis() const;
  /// How well a marker of this name shows a foot's landing. 0 is not at all, and the heel is best.
  [[nodiscard]] int foot_marker_rank() const;
  /// Where the label names a unit of length.
  [[nodiscard]] std::optional<double> metres_per_unit() const;

 private:
  void add_word(std::string_view word);

  std::vector<std::string> words_;
};

}  // namespace footfall::sender
