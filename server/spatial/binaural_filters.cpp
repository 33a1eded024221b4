#include "spatial/binaural_filters.h"

#include <algorithm>
#include <bit>
#include <complex>
#include <unsupported/Eigen/FFT>

#include "dsp/units.h"
#include "spatial/harmonic_fit.h"

namespace footfall::spatial {
namespace {

using Phasor = std::complex<float>;
using EarSpectrum = std::vector<Phasor>;
using EarSpectra = std::vector<EarSpectrum>;  ///< One for each direction, or for each harmonic.

constexpr int kFittedDirections = 480;
constexpr float kBinauralFilterS = 0.004F;
/// Room before the earliest sound, for the ringing of the fit.
constexpr float kLeadS = 0.0003F;
/// The sound's travel from the near ear to the middle of the head.
constexpr float kHalfHeadS = 0.0003F;
/// Harmonics of order n hold the field round a head up to n times this.
constexpr float kPhaseHzPerOrder = 620.0F;

std::size_t first_arrival(const std::vector<float>& response) {
  const auto by_size = [](float a, float b) { return std::abs(a) < std::abs(b); };
  const float threshold = 0.2F * *std::max_element(response.begin(), response.end(), by_size);
  return std::find_if(response.begin(), response.end(),
                      [&](float tap) { return by_size(threshold, tap); }) -
         response.begin();
}

/// Both ears' spectra, with the earliest arrival moved to `lead` frames.
std::array<EarSpectra, 2> measure(const SofaHead& head, const std::vector<Vec3>& directions,
                                  std::size_t size, std::size_t lead) {
  std::vector<std::array<std::vector<float>, 2>> responses;
  std::size_t earliest = SIZE_MAX;
  for (const Vec3 target : directions) {
    for (const auto& ear : responses.emplace_back(head.responses(target))) {
      earliest = std::min(earliest, first_arrival(ear));
    }
  }
  Eigen::FFT<float> fft;
  std::array<EarSpectra, 2> spectra;
  for (auto& ears : responses) {
    for (std::size_t ear = 0; ear < ears.size(); ++ear) {
      ears[ear].insert(ears[ear].begin(), lead, 0.0F);
      ears[ear].erase(ears[ear].begin(), ears[ear].begin() + earliest);
      ears[ear].resize(size);
      fft.fwd(spectra[ear].emplace_back(), ears[ear]);
    }
  }
  return spectra;
}

/// The minimum-phase filter that leaves a diffuse field flat, with half of its power in each ear.
EarSpectrum diffuse_field_equaliser(const std::array<EarSpectra, 2>& spectra, float bin_hz) {
  constexpr float kLowestHz = 150.0F;
  constexpr float kHighestHz = 14000.0F;
  const std::size_t size = spectra[0][0].size();
  EarSpectrum log_gain(size);
  for (std::size_t bin = 0; bin < size; ++bin) {
    const float hz = std::clamp(std::min(bin, size - bin) * bin_hz, kLowestHz, kHighestHz);
    float power = 1e-9F;
    for (const EarSpectra& ear : spectra) {
      for (const EarSpectrum& spectrum : ear) {
        power += std::norm(spectrum[std::lround(hz / bin_hz)]);
      }
    }
    log_gain[bin] = -0.5F * std::log(power / spectra[0].size());
  }
  // Folding the cepstrum onto positive time makes the phase minimal.
  Eigen::FFT<float> fft;
  EarSpectrum cepstrum;
  fft.inv(cepstrum, log_gain);
  for (std::size_t lag = 1; lag < size; ++lag) cepstrum[lag] *= lag < size / 2 ? 2.0F : 0.0F;
  fft.fwd(log_gain, cepstrum);
  for (Phasor& gain : log_gain) gain = std::exp(gain);
  return log_gain;
}

/// Above `phase_bins`, each direction takes the phase that the fit gave it one bin below, turned by
/// `delay_per_bin` so that the high band arrives with the low.
EarSpectra fit_ear(const EarSpectra& measured, const std::vector<Vec3>& directions, int order,
                   std::size_t phase_bins, Phasor delay_per_bin) {
  const std::vector<Harmonics> fit = harmonic_fit(directions, order);
  const std::size_t size = measured[0].size();
  EarSpectra fitted(harmonic_count(order), EarSpectrum(size));
  for (std::size_t bin = 0; bin <= size / 2; ++bin) {
    for (std::size_t index = 0; index < directions.size(); ++index) {
      Phasor wanted = measured[index][bin];
      if (bin > phase_bins) {
        const Harmonics harmonics = spherical_harmonics(directions[index], order, kFullWeights);
        Phasor below(1e-12F);
        for (std::size_t k = 0; k < fitted.size(); ++k) below += harmonics[k] * fitted[k][bin - 1];
        wanted = below * delay_per_bin * std::sqrt(std::norm(wanted) / std::norm(below));
      }
      for (std::size_t k = 0; k < fitted.size(); ++k) fitted[k][bin] += fit[index][k] * wanted;
    }
  }
  return fitted;
}

}  // namespace

BinauralFilters design_binaural_filters(const SofaHead& head, int order, float sample_rate_hz) {
  const std::size_t taps = 4 * std::lround(kBinauralFilterS * sample_rate_hz / 4.0F);
  const std::size_t size = std::bit_ceil(2 * taps);
  const float bin_hz = sample_rate_hz / size;
  const std::vector<Vec3> directions = even_directions(kFittedDirections);
  auto spectra = measure(head, directions, size, std::lround(kLeadS * sample_rate_hz));
  const EarSpectrum equaliser = diffuse_field_equaliser(spectra, bin_hz);

  Eigen::FFT<float> fft;
  BinauralFilters filters(harmonic_count(order));
  for (std::size_t ear = 0; ear < spectra.size(); ++ear) {
    for (EarSpectrum& spectrum : spectra[ear]) {
      for (std::size_t bin = 0; bin < size; ++bin) spectrum[bin] *= equaliser[bin];
    }
    const EarSpectra fitted =
        fit_ear(spectra[ear], directions, order, std::lround(order * kPhaseHzPerOrder / bin_hz),
                std::polar(1.0F, -dsp::kTwoPi * bin_hz * (kLeadS + kHalfHeadS)));
    for (std::size_t harmonic = 0; harmonic < filters.size(); ++harmonic) {
      std::vector<float>& filter = filters[harmonic][ear];
      fft.inv(filter, fitted[harmonic]);
      filter.resize(taps);
      for (std::size_t tap = 0; tap < taps; ++tap) {
        filter[tap] *= dsp::smoothstep(3.0F * (taps - tap) / taps);
      }
    }
  }
  return filters;
}

}  // namespace footfall::spatial
