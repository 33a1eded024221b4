// Runs every benchmark several times in a shuffled order, and prints the table of docs/speed.md.

#include <fmt/core.h>
#include <hwy/targets.h>

#include <algorithm>
#include <map>

#include "block_timing.h"

namespace footfall::bench {
namespace {

/// Keeps the median of each figure.
class Medians final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.aggregate_name != "median") continue;
      const std::string& name = run.run_name.function_name;
      figures_[name] = run.GetAdjustedCPUTime() * 1e-9;
      for (const auto& [counter, value] : run.counters) {
        figures_[fmt::format("{}:{}", name, counter)] = value;
      }
    }
  }

  [[nodiscard]] const std::map<std::string, double>& figures() const { return figures_; }

 private:
  std::map<std::string, double> figures_;
};

/// The benchmark that another is measured against.
std::string peer_of(const std::string& name) {
  if (name.ends_with("/vector")) return name.substr(0, name.find('/')) + "/scalar";
  if (name.starts_with("panning")) return "peer_panning";
  if (name == "binaural") return "peer_binaural";
  for (const char* alone : {"integrator", "reverb", "scene", "splash"}) {
    if (name.starts_with(alone)) return "";
  }
  return "stk_shakers";
}

void print_table(const std::map<std::string, double>& figures) {
  fmt::print("| Work | A block | Of a core | Beside |\n|---|---|---|---|\n");
  for (const auto& [name, seconds] : figures) {
    const bool is_peer =
        name.starts_with("peer_") || name == "stk_shakers" || name.ends_with("/scalar");
    if (is_peer || name.find(':') != std::string::npos) continue;
    if (name == "message_to_sample") {
      fmt::print("| {} | | | {:.2f} ms, with a spread of {:.2f} ms |\n", name,
                 1e3 * figures.at(name + ":median_s"), 1e3 * figures.at(name + ":spread_s"));
      continue;
    }
    std::string beside;
    if (const auto peer = figures.find(peer_of(name)); peer != figures.end()) {
      beside = fmt::format("{:.1f} times as fast as {}", peer->second / seconds, peer->first);
    } else if (const auto slow = figures.find(name + ":slow_block"); slow != figures.end()) {
      beside = fmt::format("99.9% of blocks within {:.0f}% of their time", 100.0 * slow->second);
    }
    fmt::print("| {} | {:.2f} µs | {:.2f}% | {} |\n", name, 1e6 * seconds,
               100.0 * seconds / kTiming.block_s(), beside);
  }
}

}  // namespace
}  // namespace footfall::bench

int main(int argc, char** argv) {
  std::vector<std::string> words{argv[0], "--benchmark_repetitions=3", "--benchmark_min_time=0.1",
                                 "--benchmark_enable_random_interleaving=true"};
  words.insert(words.end(), argv + 1, argv + argc);
  std::vector<char*> arguments(words.size());
  std::transform(words.begin(), words.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());

  footfall::bench::Medians medians;
  benchmark::RunSpecifiedBenchmarks(&medians);
  fmt::print("48 kHz, 64 frames, {}\n\n",
             hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()));
  footfall::bench::print_table(medians.figures());
}
