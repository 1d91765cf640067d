// Runs where Office.js runs, in a Node `vm` or a browser page. `standInExecute` and `standInMatrix` lead to the stand-in.
const safeArray = (items) => ({ toArray: () => items });

window.external = {
  GetHostInfo: () => "Word$Win32$16.01$en-US$$$disableLogging$0",
  GetContext: () => ({
    GetAppType: () => 2,
    GetSolutionRef: () => "engross",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => window.standInContext?.language ?? "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => window.standInContext?.url ?? "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 2,
    GetControlIntegrationLevel: () => 0,
    GetSupportedMatrix: () => window.standInMatrix,
    GetSettings: () => ({ Read() {}, Write() {} }),
  }),
  RegisterEvent(id, target, handler, done) {
    if (id === 2) window.standInSelected = () => handler(2, []);
    done(0);
  },
  UnregisterEvent: (id, target, done) => done(0),
  Execute(id, params, callback) {
    window
      .standInExecute(id, params)
      .then((payload) =>
        callback(
          typeof payload === "number"
            ? payload
            : { toArray: () => [0, id === 130 ? safeArray(payload.map(safeArray)) : payload] },
        ),
      );
  },
};

// The last published runtime predates shapes and checkbox controls. They are added here with its own helpers, on the
// model of its notes, so that they travel over the same protocol.
window.addNewerApis = () => {
  const { Word, OfficeExtension } = window;
  const { BatchApiHelper } = OfficeExtension;
  const getter = (type, name, get) => Object.defineProperty(type.prototype, name, { get });
  // Its note collections were still a preview of Word on the web.
  OfficeExtension.Utility._doApiNotSupportedCheck = false;
  // A shape is used as a note is: by its `type` and its `body`.
  getter(Word.Body, "shapes", function () {
    return BatchApiHelper.createPropertyObject(Word.NoteItemCollection, this, "Shapes", true, 4);
  });
  getter(Word.ContentControl, "checkboxContentControl", function () {
    const box = BatchApiHelper.createPropertyObject(Word.Font, this, "CheckboxContentControl", false, 4);
    return Object.defineProperty(box, "isChecked", {
      set(on) {
        BatchApiHelper.invokeSetProperty(box, "IsChecked", on, 0);
      },
    });
  });
};
