#include "cli/input.h"
#include "project/file/project_file.h"
#include "report/blank_workbook.h"
#include "report/timetable_export.h"

namespace homeward::cli {

int convert(const Call& call) {
    if (call.value("--blank") == "on") {
        call.answer({{"xlsx", [](QIODevice& device) { device.write(blankWorkbook()); }}});
        return Solved;
    }
    const Project project = loadProject(call, Directions::Either);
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
