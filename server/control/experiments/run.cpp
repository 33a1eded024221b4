#include "control/experiments/run.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include "control/experiments/trial_order.h"
#include "control/safe_file.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

constexpr std::string_view kProtocolFile = "experiment.toml";
constexpr std::string_view kAnswersFile = "answers.csv";

/// Different ids get different folders, and none can name a folder elsewhere.
std::string folder_name(std::string_view id) {
  std::string name;
  for (const char letter : protocol::canonical_name(id)) {
    const auto code = static_cast<unsigned char>(letter);
    name += std::isalnum(code) != 0 || letter == '_' || code >= 0x80 ? std::string(1, letter)
                                                                     : fmt::format("%{:02x}", code);
  }
  return name;
}

}  // namespace

Run::Run(const config::Asset& protocol, const config::Library& library, std::string participant,
         const std::filesystem::path& results)
    : name_(protocol.name), participant_(std::move(participant)) {
  participant_ = std::string(protocol::trimmed(participant_));
  if (participant_.empty() || participant_.size() > 64) {
    throw InputError("a participant's id has 1 to 64 letters");
  }
  const std::filesystem::path home =
      absolute(results) / folder_name(name_) / folder_name(participant_);
  const auto folder_of = [&](int number) { return home / fmt::format("run-{}", number); };
  std::error_code none;
  for (const auto& entry : std::filesystem::directory_iterator(home, none)) {
    int number = 0;
    if (std::sscanf(entry.path().filename().c_str(), "run-%6d", &number) == 1) {
      number_ = std::max(number_, number);
    }
  }

  folder_ = folder_of(number_);
  const bool resumable = exists(folder_ / kProtocolFile);
  if (resumable) {
    load(config::Asset::read(config::Kind::kExperiment, folder_ / kProtocolFile), library);
  }
  if (!resumable || finished()) {
    if (exists(folder_)) folder_ = folder_of(++number_);
    load(protocol, library);
    write_safely(folder_ / kProtocolFile, protocol.text);
  }

  lock_ = open(folder_.c_str(), O_RDONLY | O_CLOEXEC);
  if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(lock_);
    throw InputError(folder_, 0, "is in use by another daemon");
  }
  for (int sitting = 1; score_file_.empty() || exists(score_file_); ++sitting) {
    score_file_ = folder_ / fmt::format("sitting-{}.score", sitting);
  }
}

Run::~Run() { close(lock_); }

Row Run::header() const {
  Row names(config::kColumnsBeforeFactors.begin(), config::kColumnsBeforeFactors.end());
  names.insert(names.end(), experiment_.factors.begin(), experiment_.factors.end());
  names.insert(names.end(), config::kColumnsAfterFactors.begin(),
               config::kColumnsAfterFactors.end());
  return names;
}

void Run::load(const config::Asset& protocol, const config::Library& library) {
  experiment_ = config::read_experiment(protocol, library);
  order_ = trial_order(experiment_, participant_);
  adopt(exists(folder_ / kAnswersFile) ? Sheet::read(folder_ / kAnswersFile) : Sheet{header()});
}

void Run::adopt(Sheet answers) {
  answers_ = std::move(answers);
  trials_done_ = 0;
  for (const Row& row : answers_.rows) {
    const double trial = protocol::parse_number(answers_.cell(row, "trial")).value_or(0.0);
    if (trial > trials_done_) {
      trials_done_ = static_cast<int>(std::min<double>(trial, trial_count()));
    }
  }
}

Sheet Run::with_trial(const std::vector<Row>& rows) const {
  Sheet answers = answers_;
  const Row names = header();
  for (const Row& row : rows) {
    Row values{"1", name_, participant_, std::to_string(number_), std::to_string(trials_done_ + 1)};
    values.insert(values.end(), condition().levels.begin(), condition().levels.end());
    values.insert(values.end(), row.begin(), row.end());
    // By name, since someone may have moved or added columns between two sittings.
    Row& added = answers.rows.emplace_back();
    for (std::size_t index = 0; index < names.size(); ++index) {
      if (answers.column(names[index]) == answers.header.size()) {
        answers.header.push_back(names[index]);
      }
      added.resize(answers.header.size());
      added[answers.column(names[index])] = values[index];
    }
  }
  return answers;
}

void Run::save(const Sheet& answers) const { write_safely(folder_ / kAnswersFile, answers.csv()); }

}  // namespace footfall::control
