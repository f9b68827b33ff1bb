#include "cli/input.h"
#include "project/project_file.h"
#include "report/timetable_export.h"

namespace homeward::cli {

int convert(const Call& call) {
    const io::Project project = loadProject(call);
    const auto writeProject = [&](QIODevice& device) { device.write(io::serializeProject(project)); };
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, tableLines(io::timetableRows(project))); }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), io::timetableRows(project)); }},
        {"xlsx", [&](QIODevice& device) { device.write(io::timetablesXlsx(project)); }},
        {"json", writeProject},
        {"homeward", writeProject},
    });
    return Solved;
}

} // namespace homeward::cli
