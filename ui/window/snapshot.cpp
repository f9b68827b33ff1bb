#include "ui/window/snapshot.h"

#include "formats/files.h"
#include "import/sheets/trips.h"
#include "project/edits.h"
#include "project/project_file.h"
#include "text/translate.h"
#include "ui/charts/chart_picture.h"

namespace homeward::ui {

bool saveChartOf(const QStringList& paths, const QString& picture) {
    if (paths.isEmpty() || paths.size() > 2) {
        throw io::Refusal({}, Text::tr("Choose two timetables, out and back, or one file that has both."));
    }
    io::Project project;
    if (paths.size() == 1 && io::isProjectFile(paths[0])) {
        project = io::parseProject(io::readFile(paths[0]), paths[0]);
    } else {
        io::addToLine(project, io::importSheets(paths));
    }
    if (const QStringList causes = io::obstaclesToPlanning(project); !causes.isEmpty()) {
        throw io::Refusal({paths[0]}, causes.join('\n'));
    }
    const auto solution = std::make_shared<const Solution>(solve(io::requestOf(project)));
    if (solution->plan) {
        saveChartPicture({solution, Alignment::Clock}, picture);
    }
    return solution->plan.has_value();
}

} // namespace homeward::ui
