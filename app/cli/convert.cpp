#include "cli/input.h"
#include "project/file/project_file.h"
#include "report/timetable_export.h"

namespace homeward::cli {

int convert(const Call& call) {
    // Who names the terminals in a list of many routes may find only one way between them.
    const Project project = loadProject(call, call.has("--from") ? Directions::Either : Directions::Both);
    const auto writeProject = [&](QIODevice& device) {
        device.write(serializeProject(project, call.value("--output")));
    };
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, tableLines(timetableRows(project))); }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), timetableRows(project)); }},
        {"xlsx", [&](QIODevice& device) { device.write(timetablesXlsx(project)); }},
        {"json", [&](QIODevice& device) { device.write(projectJson(project)); }},
        {"homeward", writeProject},
    });
    return Solved;
}

} // namespace homeward::cli
