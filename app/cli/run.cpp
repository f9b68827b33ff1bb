// The only file that knows CLI11, which is slow to compile.

#include "cli/run.h"

#include "cli/subcommands.h"
#include "text/translate.h"

#include <CLI/CLI.hpp>
#include <QFileDevice>

namespace homeward::cli {
namespace {

void declare(CLI::App& app, const Subcommand& command, Call& call) {
    const auto texts = [](const std::vector<std::string>& values) {
        QStringList list;
        std::ranges::transform(values, std::back_inserter(list), QString::fromStdString);
        return list;
    };
    using Values = std::vector<std::string>;
    CLI::App* sub =
        app.add_subcommand(command.name, command.summary)->footer("Examples:\n" + command.examples);
    CLI::Option* files = sub->add_option_function<Values>(
        command.onlyFile.empty() ? "INPUT" : command.onlyFile,
        [&call, texts](const Values& values) { call.files = texts(values); },
        command.onlyFile.empty()
            ? "Two timetables (out, then back), one file with both, or a .homeward project."
            : "");
    files->type_name("");
    if (!command.onlyFile.empty()) {
        files->required()->expected(1);
    }
    const Flags common{{"--format", "FORMAT", "text (default), json or csv."},
                       {"--output", "FILE", "Writes a file, in the format that its extension names."},
                       {"--language", "en|uk", "Of messages and tables. Default: the system's."}};
    for (const Flag& flag : common + withTableFlags(command.flags)) {
        if (flag.value.empty()) {
            const auto turn = [&call, name = QString::fromStdString(flag.name)](const char* value) {
                return [&call, name, value] { call.flags[name] = QStringList{value}; };
            };
            sub->add_flag_callback(flag.name, turn("on"), flag.help)->group(flag.group);
            sub->add_flag_callback("--no" + flag.name.substr(1), turn("off"), "Turns it off.")
                ->group(flag.group);
            continue;
        }
        const auto keep = [&call, texts, name = QString::fromStdString(flag.name)](const Values& values) {
            call.flags[name] = texts(values);
        };
        sub->add_option_function<Values>(flag.name, keep, flag.help)
            ->option_text(flag.value)
            ->group(flag.group)
            ->allow_extra_args(false);
    }
}

int dispatch(const Subcommand& command, const Call& call) {
    try {
        if (call.has("--language") && !languages().contains(call.value("--language"))) {
            Call::refuse("--language", call.value("--language"), languages().join(" | "));
        }
        useLanguage(call.value("--language"));
        if (call.has("--format") && !QStringList{"text", "json", "csv"}.contains(call.value("--format"))) {
            Call::refuse("--format", call.value("--format"), "text | json | csv");
        }
        const int status = command.run(call);
        if (auto* file = qobject_cast<QFileDevice*>(&call.out);
            file != nullptr && (!file->flush() || file->error() != QFileDevice::NoError)) {
            throw Refusal({}, Text::tr("The output cannot be written: %1.").arg(file->errorString()));
        }
        return status;
    } catch (const Refusal& refusal) {
        writeLines(call.errors, describeWithFlags(refusal.problems()));
    } catch (const std::bad_alloc&) {
        writeLines(call.errors,
                   {call.files.join(", ") + ": " + Text::tr("There is not enough memory for this.")});
    }
    return BadInput;
}

} // namespace

int run(const QStringList& arguments, QIODevice& out, QIODevice& errors) {
    CLI::App app("Plans a bus company's buses, duties, rotas and rosters.", "homeward-cli");
    app.set_version_flag("--version", "homeward-cli " HOMEWARD_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(36);
    app.footer("Examples:\n"
               "  homeward-cli solve out.csv back.csv --rules eu\n"
               "  homeward-cli assign matrix.csv --search paper\n"
               "  homeward-cli solve --help\n\n"
               "The exit status is 0 when solved, 1 when no plan exists, and 2 for bad input or a bad call.");
    Call call{{}, {}, out, errors};
    const std::vector<Subcommand> commands = subcommands();
    for (const Subcommand& command : commands) {
        declare(app, command, call);
    }

    try {
        std::vector<std::string> reversed;
        std::transform(arguments.rbegin(), arguments.rend(), std::back_inserter(reversed),
                       std::mem_fn(&QString::toStdString));
        app.parse(reversed);
    } catch (const CLI::ParseError& error) {
        std::ostringstream text;
        const bool askedForIt = app.exit(error, text, text) == 0;
        (askedForIt ? out : errors).write(QByteArray::fromStdString(text.str()));
        return askedForIt ? Solved : BadInput;
    }
    for (const Subcommand& command : commands) {
        if (app.got_subcommand(command.name)) {
            return dispatch(command, call);
        }
    }
    errors.write(QByteArray::fromStdString(app.help()));
    return BadInput;
}

} // namespace homeward::cli
