#include "sender/statistics.h"

#include <algorithm>
#include <cmath>

namespace footfall::sender {

double mean(const Series& values) {
  double sum = 0.0;
  double count = 0.0;
  for (const double value : values) {
    if (std::isnan(value)) continue;
    sum += value;
    ++count;
  }
  return count > 0.0 ? sum / count : 0.0;
}

double extent(const Series& values) { return quantile(values, 0.98) - quantile(values, 0.02); }

double share_between(const Series& values, double low, double high) {
  Series inside = values;
  for (double& value : inside) {
    if (!std::isnan(value)) value = value >= low && value <= high ? 1.0 : 0.0;
  }
  return mean(inside);
}

double correlation(const Series& a, const Series& b) {
  const double mean_a = mean(a);
  const double mean_b = mean(b);
  double ab = 0.0;
  double aa = 0.0;
  double bb = 0.0;
  for (std::size_t row = 0; row < a.size(); ++row) {
    if (std::isnan(a[row] + b[row])) continue;
    ab += (a[row] - mean_a) * (b[row] - mean_b);
    aa += (a[row] - mean_a) * (a[row] - mean_a);
    bb += (b[row] - mean_b) * (b[row] - mean_b);
  }
  return aa * bb > 0.0 ? ab / std::sqrt(aa * bb) : 0.0;
}

Series magnitudes(std::span<const Series> axes) {
  Series lengths(axes[0].size());
  for (std::size_t row = 0; row < lengths.size(); ++row) {
    lengths[row] = std::hypot(axes[0][row], axes[1][row], axes[2][row]);
  }
  return lengths;
}

Series differences(const Series& values) {
  Series steps(values.size(), std::nan(""));
  for (std::size_t row = 1; row < values.size(); ++row) steps[row] = values[row] - values[row - 1];
  return steps;
}

Series sum_of(std::span<const Series> parts) {
  Series sums(parts[0].size(), std::nan(""));
  for (const Series& part : parts) {
    for (std::size_t row = 0; row < sums.size(); ++row) {
      if (!std::isnan(part[row])) sums[row] = part[row] + (std::isnan(sums[row]) ? 0.0 : sums[row]);
    }
  }
  return sums;
}

void scale(Series& values, double factor, double offset) {
  for (double& value : values) value = value * factor + offset;
}

}  // namespace footfall::sender
