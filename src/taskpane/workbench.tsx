import { mount } from "./mount";
import { Workbench } from "./workbench/Workbench";

mount(<Workbench sample={new URLSearchParams(location.search).get("sample")} />);
