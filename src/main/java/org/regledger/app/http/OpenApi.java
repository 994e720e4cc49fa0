package org.regledger.app.http;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.regledger.app.files.FileType;
import org.regledger.app.ledger.EngineVersion;
import org.regledger.app.render.Format;
import org.regledger.input.Key;
import org.regledger.input.Names;
import org.regledger.scenario.internal.Change;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.method.HandlerMethod;

/** Describes the API from the same arguments and roles that serve it. */
@Configuration(proxyBeanMethods = false)
class OpenApi {
    @Bean
    OpenAPI description() {
        Argument.ALL.forEach(argument -> SpringDocUtils.getConfig().addRequestWrapperToIgnore(argument.type()));
        return new OpenAPI()
                .info(new Info()
                        .title("regledger")
                        .version(EngineVersion.CURRENT)
                        .description(
                                "A ledger of price-control decisions. Figures are unrounded, and rates are fractions."))
                .addServersItem(new Server().url("/"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")))
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }

    /** Added last, since springdoc drops any schema that it has not itself met. */
    @Bean
    GlobalOpenApiCustomizer schemas() {
        return description -> AnswerSchemas.all().forEach(description.getComponents()::addSchemas);
    }

    @Bean
    GlobalOperationCustomizer routes() {
        return OpenApi::describe;
    }

    private static Operation describe(Operation operation, HandlerMethod route) {
        String feature = route.getBeanType().getSimpleName().replace("Controller", "");
        operation
                .tags(List.of(feature))
                .operationId(feature.toLowerCase(Locale.ROOT) + "_"
                        + route.getMethod().getName());
        operation.description(("Needs the role " + Names.of(RouteGuard.roleFor(route)) + ". "
                        + Objects.requireNonNullElse(operation.getDescription(), ""))
                .strip());
        AnswerSchema declared = Objects.requireNonNull(route.getMethodAnnotation(AnswerSchema.class), route::toString);
        boolean isJson = !declared.value().contains("/");
        List<String> answers = List.of(isJson ? Format.JSON.mediaType() : declared.value());
        for (MethodParameter parameter : route.getMethodParameters()) {
            Class<?> type = parameter.getParameterType();
            Argument.of(type)
                    .ifPresent(argument -> argument.keys().stream()
                            .filter(key -> !declares(operation, key))
                            .forEach(key -> operation.addParametersItem(parameter(key))));
            if (type == Upload.class) {
                operation.requestBody(new RequestBody().required(true).content(content(FileType.accepted())));
            } else if ((type == InputStream.class || type == HttpServletRequest.class)
                    && route.hasMethodAnnotation(PostMapping.class)) {
                operation.requestBody(
                        new RequestBody().required(true).content(content(List.of("application/octet-stream"))));
            } else if (type == Output.class) {
                answers = Stream.of(Format.JSON, Format.CSV, Format.TABLE, Format.XLSX)
                        .map(Format::mediaType)
                        .toList();
            }
        }
        Schema<?> problem = new Schema<>().$ref("Problem");
        Content success = content(answers);
        if (isJson) {
            success.addMediaType(
                    Format.JSON.mediaType(), new MediaType().schema(new Schema<>().$ref(declared.value())));
        }
        operation.getResponses().clear();
        for (int status : declared.statuses()) {
            operation
                    .getResponses()
                    .addApiResponse(
                            Integer.toString(status),
                            new ApiResponse()
                                    .description(HttpStatus.valueOf(status).getReasonPhrase())
                                    .content(success));
        }
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .description("A problem document, with the place, cause and remedy of each error.")
                                .content(new Content()
                                        .addMediaType("application/problem+json", new MediaType().schema(problem))));
        return operation;
    }

    private static boolean declares(Operation operation, Key<?> key) {
        return operation.getParameters() != null
                && operation.getParameters().stream()
                        .anyMatch(own -> own.getName().equals(key.name()));
    }

    private static io.swagger.v3.oas.models.parameters.Parameter parameter(Key<?> key) {
        StringSchema one = new StringSchema();
        Schema<?> schema = key.name().equals(Change.KEY) ? new ArraySchema().items(one) : one;
        key.shape().choices().forEach(one::addEnumItem);
        return new QueryParameter()
                .name(key.name())
                .description(key.description())
                .schema(schema);
    }

    private static Content content(List<String> mediaTypes) {
        Content content = new Content();
        for (String type : mediaTypes) {
            Schema<?> schema = type.endsWith("json")
                    ? new ObjectSchema()
                    : type.matches("text/.*|.*yaml") ? new StringSchema() : new StringSchema().format("binary");
            content.addMediaType(type, new MediaType().schema(schema));
        }
        return content;
    }
}
