// Repeats the test of Cook (2002, 4.2), and times the analysis. With no arguments it runs his grid
// and then a quarter of it under other assumptions; given sound files, it times those instead.

#include <fmt/core.h>

#include <ctime>

#include "analysis/learning.h"
#include "dsp/denormals.h"
#include "phisem.h"

namespace footfall::test {
namespace {

struct CookRow {
  double particles;
  double mean;
  double deviation;
};

/// His table 1.
constexpr std::array<CookRow, 7> kCook{{{2, 2.04, 0.82},
                                        {4, 3.06, 1.31},
                                        {8, 5.33, 2.91},
                                        {16, 13.0, 8.26},
                                        {64, 99.1, 79.8},
                                        {256, 396, 291},
                                        {1024, 699, 532}}};

struct Row {
  double mean = 0.0;
  double deviation = 0.0;
  /// Of the files with a radius of 0.9 or more.
  int resonant = 0;
  int within_5_percent = 0;
  double worst_hz_error = 0.0;
  double worst_radius_error = 0.0;
};

/// Every `stride`th of the 150 files with one N.
Row run_row(Phisem phisem, int stride) {
  constexpr std::array kSystemDecays{0.95, 0.99, 0.995, 0.999, 0.9995, 0.9999};
  constexpr std::array kRadii{0.7, 0.8, 0.9, 0.95, 0.99};
  constexpr std::array kHz{1000.0, 2000.0, 3000.0, 5000.0, 8000.0};
  Row row;
  int count = 0;
  for (int file = 0; file < 150; file += stride, ++count) {
    phisem.system_decay = kSystemDecays[file / 25];
    phisem.radius = kRadii[file / 5 % 5];
    phisem.hz = kHz[file % 5];
    const analysis::Walk walk(phisem.shake(static_cast<unsigned>(150 * phisem.particles) + file));
    row.mean += walk.density.particles();
    row.deviation += analysis::square(walk.density.particles());
    if (phisem.radius < 0.9) continue;
    const analysis::Resonance found = walk.resonances.strongest();
    const double hz_error = std::abs(found.hz / phisem.hz - 1.0);
    ++row.resonant;
    row.within_5_percent += hz_error <= 0.05 ? 1 : 0;
    row.worst_hz_error = std::max(row.worst_hz_error, hz_error);
    row.worst_radius_error =
        std::max(row.worst_radius_error, std::abs(found.radius() / phisem.radius - 1.0));
  }
  row.mean /= count;
  row.deviation = std::sqrt(std::max(row.deviation / count - analysis::square(row.mean), 0.0));
  return row;
}

void print_cook_grid() {
  fmt::print("1050 files         Cook            Footfall       worst error, r >= 0.9\n");
  fmt::print("     N      mean  deviation     mean  deviation    frequency   radius   within 5%\n");
  for (const CookRow& cook : kCook) {
    const Row ours = run_row({.particles = cook.particles}, 1);
    fmt::print("{:6} {:9.2f} {:10.2f} {:8.2f} {:10.2f} {:11.1f}% {:7.1f}% {:5} of {}\n",
               cook.particles, cook.mean, cook.deviation, ours.mean, ours.deviation,
               100 * ours.worst_hz_error, 100 * ours.worst_radius_error, ours.within_5_percent,
               ours.resonant);
  }
}

void print_variants() {
  constexpr int kStride = 4;  // It shares no factor with 5, so it meets every radius and frequency.
  const std::pair<const char*, Phisem> variants[] = {
      {"Gaussian noise", {.gaussian = true}},
      {"0.1 s gesture", {.gesture_s = 0.1}},
      {"2 s gesture", {.gesture_s = 2.0}},
      {"uniform sizes", {.sizes = Phisem::Sizes::kUniform}},
      {"exponential sizes", {.sizes = Phisem::Sizes::kExponential}},
      {"hiss at -45 dB", {.hiss_db = -45.0}},
      {"hiss at -30 dB", {.hiss_db = -30.0}}};
  fmt::print("\nMean (deviation) as a share of N; worst error in frequency\n{:18}", "");
  for (const CookRow& cook : kCook) fmt::print("{:12}", cook.particles);
  for (auto [name, phisem] : variants) {
    fmt::print("\n{:18}", name);
    double worst = 0.0;
    for (const CookRow& cook : kCook) {
      phisem.particles = cook.particles;
      const Row row = run_row(phisem, kStride);
      fmt::print(" {:.2f} ({:.2f})", row.mean / cook.particles, row.deviation / cook.particles);
      worst = std::max(worst, row.worst_hz_error);
    }
    fmt::print(" {:5.1f}%", 100 * worst);
  }
  fmt::print("\n");
}

void print_speed(const char* file) {
  const auto processor_s = [] { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; };
  const double start_s = processor_s();
  analysis::Recording recording = analysis::Recording::read(file);
  const double read_s = processor_s();
  const analysis::Walk walk(std::move(recording));
  static_cast<void>(analysis::learn_surface(walk, {walk, analysis::Background::kKeep}));
  const double end_s = processor_s();
  const double length_s = walk.recording.length_s();
  fmt::print("{}: {:.1f} s, read in {:.0f} ms, learnt in {:.0f} ms: {:.0f} times real time\n", file,
             length_s, 1000 * (read_s - start_s), 1000 * (end_s - read_s),
             length_s / (end_s - start_s));
}

}  // namespace
}  // namespace footfall::test

int main(int argc, char** argv) try {
  using namespace footfall;
  const dsp::FlushDenormals flush;
  for (const char* file : std::span(argv, argc).subspan(1)) test::print_speed(file);
  if (argc > 1) return 0;
  test::print_cook_grid();
  test::print_variants();
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
