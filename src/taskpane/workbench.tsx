import { mount } from "./mount";
import { Workbench } from "./workbench/Workbench";

void mount(navigator, () => <Workbench sample={new URLSearchParams(location.search).get("sample")} />);
