#include "ui/window/snapshot.h"

#include "formats/files.h"
#include "import/sheets/trips.h"
#include "project/file/project_file.h"
#include "project/import_edits.h"
#include "project/line_view.h"
#include "text/translate.h"
#include "ui/lines/charts/chart_picture.h"

namespace homeward::ui {

bool saveChartOf(const QStringList& paths, const QString& picture) {
    if (paths.isEmpty() || paths.size() > 2) {
        throw Refusal({}, Text::tr("Choose two timetables, out and back, or one file that has both."));
    }
    Project project;
    if (paths.size() == 1 && isProjectFile(paths[0])) {
        project = parseProject(readFile(paths[0]), paths[0]);
    } else {
        takeImport(project, importSheets(paths), {project.shown});
    }
    if (const QStringList causes = obstaclesToPlanning(project, project.shown); !causes.isEmpty()) {
        throw Refusal({paths[0]}, causes.join('\n'));
    }
    const auto solution = std::make_shared<const Solution>(solve(requestOf(project, project.shown)));
    if (solution->plan) {
        saveChartPicture({solution, Alignment::Clock}, picture);
    }
    return solution->plan.has_value();
}

} // namespace homeward::ui
