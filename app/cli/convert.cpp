#include "cli/input.h"
#include "project/project_file.h"
#include "report/timetable_export.h"

namespace homeward::cli {

int convert(const Call& call) {
    const Project project = loadProject(call);
    const auto writeProject = [&](QIODevice& device) { device.write(serializeProject(project)); };
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, tableLines(timetableRows(project))); }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), timetableRows(project)); }},
        {"xlsx", [&](QIODevice& device) { device.write(timetablesXlsx(project)); }},
        {"json", writeProject},
        {"homeward", writeProject},
    });
    return Solved;
}

} // namespace homeward::cli
