#include "protocol/reference.h"

#include <fmt/core.h>

#include "protocol/text.h"

namespace footfall::protocol {
namespace {

std::string describe_numbers(const Arguments& arguments) {
  const std::string count =
      arguments.most == 1 ? ""
      : arguments.fewest == arguments.most
          ? fmt::format("{} numbers, ", arguments.most)
          : fmt::format("{} or {} numbers, ", arguments.fewest, arguments.most);
  return std::string(trimmed(
      fmt::format("{}{:g} to {:g} {}", count, arguments.low, arguments.high, arguments.unit)));
}

std::string describe_values(const Arguments& arguments) {
  switch (arguments.type) {
    case Type::kSwitch:
      return "0 or 1";
    case Type::kPosition:
    case Type::kVector:
      return fmt::format("x y {}, each within {:g} {}", arguments.fewest == 2 ? "[z]" : "z",
                         arguments.high, arguments.unit);
    case Type::kQuaternion:
      return "x y z w";
    case Type::kChoice:
      return one_of(arguments.choices);
    case Type::kName:
      return "a name";
    case Type::kText:
      return arguments.fewest > 1 ? fmt::format("{} texts", arguments.fewest) : "text";
    case Type::kAnything:
      return "a number, two numbers or a word";
    default:
      return describe_numbers(arguments);
  }
}

}  // namespace

std::string describe_arguments(const Arguments& arguments) {
  if (arguments.most == 0) return "nothing";
  return describe_values(arguments) + (arguments.fewest == 0 ? ", or nothing" : "");
}

std::string address_reference() {
  constexpr std::string_view kRoles[] = {"stream", "event", "parameter", "service", "score only"};
  std::string table = "| Address | Kind | Arguments | Default | Meaning |\n|---|---|---|---|---|\n";
  for (const AddressRow& row : address_table()) {
    const Arguments& arguments = row.arguments;
    std::string fallback;
    if (arguments.type == Type::kChoice) {
      fallback = arguments.choices[static_cast<std::size_t>(arguments.fallback)];
    } else if (arguments.fallback != 0.0F) {
      fallback =
          fmt::format("{}{:g}", arguments.type == Type::kPosition ? "z: " : "", arguments.fallback);
    }
    table += fmt::format("| `{}` | {} | {} | {} | {} |\n", row.pattern,
                         kRoles[static_cast<int>(row.role)], describe_arguments(arguments),
                         fallback, row.meaning);
  }
  return table;
}

}  // namespace footfall::protocol
