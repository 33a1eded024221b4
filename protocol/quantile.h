#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace footfall {

/// The value that `share` of them lie below. NaNs are passed over, and with no others it is 0.
template <typename Real>
[[nodiscard]] Real quantile(std::vector<Real> values, double share) {
  std::erase_if(values, [](Real value) { return std::isnan(value); });
  if (values.empty()) return 0;
  const double place = share * (values.size() - 1);
  const auto below = values.begin() + static_cast<std::ptrdiff_t>(place);
  std::nth_element(values.begin(), below, values.end());
  if (below + 1 == values.end()) return *below;
  const Real above = *std::min_element(below + 1, values.end());
  return std::lerp(*below, above, static_cast<Real>(place - std::floor(place)));
}

}  // namespace footfall
