#include "analysis/series.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "dsp/denormals.h"

namespace footfall::analysis {

double power_to_db(double power) { return 10.0 * std::log10(power + 1e-30); }

double dot(View a, View b) {
  using Run = Eigen::Map<const Eigen::VectorXf>;
  constexpr Eigen::Index kRunLength = 4096;  // Few enough to be added up in floats.
  const Eigen::Index length = std::min(std::ssize(a), std::ssize(b));
  double sum = 0.0;
  for (Eigen::Index start = 0; start < length; start += kRunLength) {
    const Eigen::Index count = std::min(kRunLength, length - start);
    sum += Run(&a[start], count).dot(Run(&b[start], count));
  }
  return sum;
}

float largest(View values) {
  return values.empty() ? 0.0F : *std::max_element(values.begin(), values.end());
}

Series moving_mean(View values, std::size_t reach) {
  const double weight = 1.0 / (2 * reach + 1);
  double sum = std::reduce(values.begin(), values.begin() + std::min(reach, values.size()), 0.0);
  Series means(values.size());
  for (std::size_t index = 0; index < values.size(); ++index) {
    const double arrives = index + reach < values.size() ? values[index + reach] : 0.0;
    const double leaves = index > reach ? values[index - reach - 1] : 0.0;
    sum += arrives - leaves;
    means[index] = static_cast<float>(sum * weight);
  }
  return means;
}

Series frame_powers(View signal, std::size_t frame_length, const dsp::Sections& sections,
                    float rate_hz) {
  const dsp::FlushDenormals flush;
  dsp::Filter filter;
  filter.design(sections, rate_hz);
  Series powers(signal.size() / frame_length);
  Series run(dsp::kChunkFrames * frame_length);
  for (std::size_t frame = 0; frame < powers.size(); ++frame) {
    if (frame % dsp::kChunkFrames == 0) {
      const View rest = signal.subspan(frame * frame_length);
      std::copy_n(rest.begin(), std::min(rest.size(), run.size()), run.begin());
      filter.process(run);
    }
    const View samples = View(run).subspan(frame % dsp::kChunkFrames * frame_length, frame_length);
    powers[frame] = static_cast<float>(energy_of(samples) / frame_length);
  }
  return powers;
}

void add_autocorrelation(View signal, std::span<double> lags) {
  for (std::size_t lag = 0; lag < std::min(lags.size(), signal.size()); ++lag) {
    lags[lag] += dot(signal, signal.subspan(lag));
  }
}

Series filtered(View signal, const dsp::Sections& sections, float rate_hz) {
  const dsp::FlushDenormals flush;
  Series out((signal.size() / dsp::kChunkFrames + 1) * dsp::kChunkFrames);
  std::copy(signal.begin(), signal.end(), out.begin());
  dsp::Filter filter;
  filter.design(sections, rate_hz);
  filter.process(out);
  out.resize(signal.size());
  return out;
}

std::size_t length_holding(View signal, double share) {
  double wanted = share * energy_of(signal);
  std::size_t length = 0;
  while (wanted > 0.0 && length < signal.size()) wanted -= square(signal[length++]);
  return length;
}

}  // namespace footfall::analysis
