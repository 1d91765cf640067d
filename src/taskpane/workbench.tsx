import { mount } from "./mount";
import { Workbench } from "./workbench/Workbench";

void mount(navigator).then((show) => show(<Workbench sample={new URLSearchParams(location.search).get("sample")} />));
