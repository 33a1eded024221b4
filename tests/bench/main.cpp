// Runs the benchmarks in a shuffled order, and prints the last section of docs/speed.md.

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <hwy/targets.h>

#include <fstream>

#include "report.h"

namespace footfall::bench {
namespace {

class Collector final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const std::string& name = run.run_name.function_name;
      // A benchmark that gave up has run no iterations.
      if (run.iterations == 0) {
        fmt::print(stderr, "{} failed\n", name);
        failed = true;
        continue;
      }
      figures.add(name, Figures::kCpuS, run.cpu_accumulated_time / run.iterations);
      for (const auto& [counter, value] : run.counters) figures.add(name, counter, value);
    }
  }

  Figures figures;
  bool failed = false;
};

/// Matches those that ran, but for the live ones, which wait on a clock and not on the processor.
std::string filter_for_second_pass(const Figures& first) {
  std::vector<std::string> names = first.benchmarks();
  std::erase_if(names, [](const std::string& name) { return name.starts_with("live_"); });
  return names.empty() ? "" : fmt::format("^({})(/|$)", fmt::join(names, "|"));
}

std::string heading_of(std::int64_t target) {
  return target <= HWY_AVX3 ? "AVX-512" : hwy::TargetName(target);
}

std::string processor_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) return line.substr(line.find(':') + 2);
  }
  return "a processor of unknown name";
}

int run_and_print() {
  const std::int64_t widest = hwy::SupportedAndGeneratedTargets().front();
  Collector first;
  benchmark::RunSpecifiedBenchmarks(&first);
  std::vector<Column> columns{{heading_of(widest), first.figures}};

  Collector second;
  // Highway gives the better instruction sets the lower numbers.
  if (const std::string filter = filter_for_second_pass(first.figures);
      widest < HWY_AVX2 && !filter.empty()) {
    hwy::SetSupportedTargetsForTest(HWY_AVX2);
    benchmark::RunSpecifiedBenchmarks(&second, filter);
    columns.push_back({heading_of(HWY_AVX2), second.figures});
  }
  fmt::print("## Figures\n\nBlocks of 64 frames at 48 kHz, on one core of {}.\n{}",
             processor_name(), markdown(columns));
  return first.failed || second.failed ? 1 : 0;
}

}  // namespace
}  // namespace footfall::bench

int main(int argc, char** argv) {
  std::vector<std::string> words{argv[0], "--benchmark_repetitions=7", "--benchmark_min_time=0.04",
                                 "--benchmark_enable_random_interleaving=true"};
  words.insert(words.end(), argv + 1, argv + argc);
  std::vector<char*> arguments(words.size());
  std::transform(words.begin(), words.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;
  return footfall::bench::run_and_print();
}
