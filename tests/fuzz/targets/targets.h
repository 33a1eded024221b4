#pragma once

#include <array>
#include <string_view>

namespace footfall::fuzz {

// Each gives any bytes to a parser, and throws if the parser breaks a promise. An InputError is an
// answer, not a broken promise, so none escapes.
void framing(std::string_view bytes);
void packet(std::string_view bytes);
void score(std::string_view bytes);
void text(std::string_view bytes);
void table(std::string_view bytes);
void c3d(std::string_view bytes);
void bvh(std::string_view bytes);
void serial(std::string_view bytes);
void qualisys(std::string_view bytes);

struct Target {
  std::string_view name;  ///< Also that of its folder in `inputs`, and of its dictionary.
  void (*run)(std::string_view bytes);
};

inline constexpr std::array<Target, 9> kTargets{{{"framing", framing},
                                                 {"packet", packet},
                                                 {"score", score},
                                                 {"text", text},
                                                 {"table", table},
                                                 {"c3d", c3d},
                                                 {"bvh", bvh},
                                                 {"serial", serial},
                                                 {"qualisys", qualisys}}};

}  // namespace footfall::fuzz
