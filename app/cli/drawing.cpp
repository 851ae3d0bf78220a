#include "app/cli/command.h"
#include "core/base/settings/lists.h"
#include "core/io/drawing/dxf.h"
#include "core/io/files/files.h"
#include "core/model/building/building.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Report describeDrawing(const Arguments& arguments) {
    if (arguments.files().size() != 1) {
        throw InputError("drawing needs one DXF file.");
    }
    InputFile file(arguments.files().front(), Backdrop::maxMegabytes);
    QByteArray bytes;
    while (file.appendTo(bytes, qsizetype{1} << 20U)) {
    }
    const std::string chosen = arguments.value("layers").toStdString();
    const std::vector<std::string_view> names = partsOf(chosen);
    const LineDrawing drawing =
        readDxf(bytes.toStdString(), file.name(), std::vector<std::string>(names.begin(), names.end()));

    Report report;
    const Bounds bounds = drawing.bounds();
    const Point size = (bounds.high - bounds.low) * drawing.likeliestUnit().value();
    report.json = {{"extent", QJsonArray{bounds.low.x.value(), bounds.low.y.value(), bounds.high.x.value(),
                                         bounds.high.y.value()}},
                   {"unit_m", drawing.likeliestUnit().value()},
                   {"width_m", size.x.value()},
                   {"depth_m", size.y.value()}};
    report.table.add({"Size (m)", message(fixed(size.x, 1), " by ", fixed(size.y, 1))});
    report.table.add({"One unit (m)", message(drawing.likeliestUnit())});
    QJsonArray layers;
    for (const LineDrawing::Layer& layer : drawing.layers) {
        layers.append(QJsonObject{{"name", toQt(layer.name)}, {"drawn", layer.isDrawn}});
        report.table.add({"Layer " + layer.name, layer.isDrawn ? "drawn" : "hidden"});
    }
    report.json.insert("layers", layers);
    if (const std::optional<std::string> doubt = drawing.doubtAboutUnit(file.name())) {
        report.notes.push_back(*doubt);
    } else if (!drawing.unit) {
        report.notes.push_back(file.name() + " names no unit, so its size is a guess.");
    }
    return report;
}

} // namespace

Command drawingCommand() {
    return {
        "drawing",
        "Say how large a DXF drawing is, and which layers it has.",
        "FILE [FLAGS]",
        {.flags = {{"layers", "NAMES",
                    "The layers to draw, with commas between them; by default those that are switched on."}},
         .settings = {},
         .takesFiles = true},
        describeDrawing};
}

} // namespace reslot::cli
